#include "tests/support/fixtures.h"
#include "tests/support/live_desk.h"

#include <QRegularExpression>
#include <QTcpSocket>
#include <QTest>

namespace postdesk::test {

/// Without what the guides vary freely: white space, empty tags, IDs and the case of values.
QString essenceOf(QString xml)
{
    xml.replace(QRegularExpression(">\\s+<"), "><").remove(QRegularExpression(" ID=\"\\w+\""));
    for (int depth = 0; depth < 2; ++depth)
        xml.remove(QRegularExpression("<\\w+/>|<(\\w+)></\\1>"));
    QString essence;
    for (const QRegularExpressionMatch &match :
         QRegularExpression("(<[^>]*>)([^<]*)").globalMatch(xml))
        essence +=
            match.captured(1) + match.captured(2).toUpper().remove(QRegularExpression("\\.00$"));
    return essence.trimmed();
}

/// The first <Package> after `marker` that has this ID.
QString packageIn(const QString &text, const QString &marker, const QString &id)
{
    const qsizetype start = text.indexOf("<Package ID=\"" + id, text.indexOf(marker));
    return start < 0 ? "none" : text.mid(start, text.indexOf("</Package>", start) - start);
}

QString sentBy(LiveDesk &desk, const QString &source, const QString &terms, const QString &tags)
{
    const auto quote = desk.ask(source, terms, tags);
    return desk.server.received().isEmpty() ? errorOf(quote)
                                            : desk.server.received().last().parameter("XML");
}

class TestXmlRateRequests : public QObject
{
    Q_OBJECT

private slots:
    void theGuidesSamplesAreReproduced_data()
    {
        addRows(
            {"file", "marker", "id", "terms", "tags"},
            {
                {"guides/rates-v4-and-intl-v2.txt", "Request: RateV4", "0",
                 "from=22201 to=26301 weight=130oz date=2027-01-05", "Service=PRIORITY;Container="},
                {"guides/rates-v4-and-intl-v2.txt", "APO Example", "1ST",
                 "from=78238 to=96266 weight=3.5oz date=2027-01-05", "Service=Priority;Container="},
                {"guides/rates-v4-and-intl-v2.txt", "Parcel Select DE Example", "1ST",
                 "from=73108 to=75232 weight=10 date=2027-01-05",
                 "service=parcel select de;SortationLevel=None;DestinationEntryFacilityType=DNDC"},
                {"guides/rates-v4-and-intl-v2.txt", "Connect Local Example", "1",
                 "from=18708 to=89701 weight=12oz date=2027-01-05",
                 "Service=CONNECT LOCAL;Container=FLAT RATE "
                 "BOX;SortationLevel=5D;DestinationEntryFacilityType=DDU"},
                {"guides/rates-v4-and-intl-v2.txt", "Request: IntlRateV2:", "1ST",
                 "from=18701 country=AU value=200 size=15x10x10",
                 "Pounds=15.12345678;MailType=Package;POBoxFlag=Y;GiftFlag=yes;Girth=0;"
                 "CommercialFlag=N;AcceptanceDateTime=2022-03-24T13:15:00-06:00;"
                 "DestinationPostalCode=2046"},
                {"guides/rates-v4-and-intl-v2.txt", "Request: IntlRateV2:", "2ND",
                 "country=AR weight=3oz value=75 size=5x4x2",
                 "Ounces=3.12345678;Machinable=;MailType=Envelope;Container=;Width=5;Length=4;"
                 "Girth=1;OriginZip=;CommercialFlag=N;ExtraService=181;TrackingRetentionPeriod=0."
                 "5"},
                {"guides/rates-v3-and-intl-2007.txt", "2.1.4 Request Example", "2ND",
                 "from=44106 to=20770 weight=5.5 size=30x15x15 form=irregular",
                 "Service=PRIORITY;Girth=55;Machinable="},
                {"guides/rates-v3-and-intl-2007.txt", "2.1.4 Request Example", "3RD",
                 "from=90210 to=20770 weight=8 size=30x15x15", "Ounces=32"},
                {"guides/rates-v3-and-intl-2007.txt", "000AAAAA9999", "1st",
                 "country=CA weight=67oz", ""},
                {"guides/rates-v3-and-intl-2007.txt", "000AAAAA9999", "2nd",
                 "country=AF weight=67oz value=500", ""},
                {"webtools/RateV4/all_4oz_27703_to_32821.request.xml", "<", "0",
                 "from=27703 to=32821 weight=4oz size=8x4x2 date=2027-01-05",
                 "Service=ALL;Size=REGULAR"},
            });
    }

    void theGuidesSamplesAreReproduced()
    {
        QFETCH(QString, file);
        QFETCH(QString, marker);
        QFETCH(QString, id);
        QFETCH(QString, terms);
        QFETCH(QString, tags);
        NEEDS_SHARED();
        LiveDesk desk;
        const QString sent =
            sentBy(desk, file.contains("2007") ? "webtools-2007" : "webtools", terms, tags);
        VERIFY_CONTAINS(sent, "<Package");
        QCOMPARE(essenceOf(packageIn(sent, "<", "0")),
                 essenceOf(packageIn(contentOf(sharedPath(file)), marker, id)));
    }

    void everyTagIsWrittenInTheGuidesOrder()
    {
        LiveDesk desk;
        const QString sent =
            sentBy(desk, "webtools", "weight=35oz size=10x8x4 form=irregular value=50 extra=cod",
                   "Service=FIRST "
                   "CLASS;Size=LARGE;SpecialService=181,190;ContentType=LIVES;ContentDescription="
                   "BEES;GroundOnly=no;SortBy=PACKAGE;ReturnLocations=yes;ReturnServiceInfo=yes;"
                   "DropOffTime=13:45;Option=HFP;ReturnDimensionalWeight=yes;"
                   "TrackingRetentionPeriod=3;SortationLevel=3D;DestinationEntryFacilityType=DSCF");
        QCOMPARE(
            sent,
            R"(<RateV4Request USERID="id-4711" PASSWORD="s3cret/&amp;&quot;&lt;+"><Revision>2</Revision><Package ID="0">)"
            "<Service>FIRST CLASS</Service><FirstClassMailType>PACKAGE SERVICE "
            "RETAIL</FirstClassMailType><ZipOrigination>10001</"
            "ZipOrigination><ZipDestination>94105</ZipDestination>"
            "<Pounds>2</Pounds><Ounces>3</Ounces><Container>VARIABLE</Container><Size>LARGE</"
            "Size><Width>8</Width><Length>10</Length><Height>4</Height><Girth>24</Girth>"
            "<Value>50.00</Value><AmountToCollect>50.00</"
            "AmountToCollect><SpecialServices><SpecialService>103</"
            "SpecialService><SpecialService>181</SpecialService>"
            "<SpecialService>190</SpecialService></SpecialServices><Content><ContentType>LIVES</"
            "ContentType><ContentDescription>BEES</ContentDescription></Content>"
            "<GroundOnly>false</GroundOnly><SortBy>PACKAGE</SortBy><Machinable>false</"
            "Machinable><ReturnLocations>true</ReturnLocations><ReturnServiceInfo>true</"
            "ReturnServiceInfo>"
            "<DropOffTime>13:45</DropOffTime><ShipDate "
            "Option=\"HFP\">2026-12-21</ShipDate><ReturnDimensionalWeight>true</"
            "ReturnDimensionalWeight>"
            "<TrackingRetentionPeriod>3</TrackingRetentionPeriod><SortationLevel>3D</"
            "SortationLevel><DestinationEntryFacilityType>DSCF</DestinationEntryFacilityType></"
            "Package></RateV4Request>");
        QCOMPARE(desk.server.received().last().url.path(), "/ShippingAPI.dll");
        QCOMPARE(desk.server.received().last().parameter("API"), "RateV4");
    }

    void typedValuesReachTheWire_data()
    {
        addRows(
            {"source", "terms", "tags", "part"},
            {
                {"webtools", "to=80621-1226", "", "<ZipDestination>80621<"},
                {"webtools", "weight=0.0001lb", "", "<Pounds>0</Pounds><Ounces>0.002<"},
                {"webtools", "weight=15.999oz", "", "<Pounds>0</Pounds><Ounces>15.999<"},
                {"webtools", "weight=15.9991oz", "", "<Pounds>1</Pounds><Ounces>0<"},
                {"webtools", "country=CA shape=flat weight=15.994oz", "", "<Ounces>15.994<"},
                {"webtools-2007", "weight=15.999oz", "", "<Ounces>15.999<"},
                {"webtools", "shape=letter weight=1oz size=11.5x6.125x0.25", "", "<Width>6.125<"},
                {"webtools", "weight=1", "Service=ground advantage", "<Service>GROUND ADVANTAGE<"},
                {"webtools", "size=18x14x1 form=soft-pack", "Service=PRIORITY MAIL CUBIC",
                 "SOFT PACK</Container><Width>1</Width><Length>18</Length><Height>14<"},
                {"webtools", "trait=hazmat", "Service=RETAIL GROUND", "<GroundOnly>true<"},
                {"webtools", "weight=1", "ShipDate=22-Dec-2026", "<ShipDate>22-Dec-2026<"},
                {"webtools-2007", "country=CA value=0", "", "</MailType><Country>"},
                {"webtools", "country=Holland", "", "<Country>Netherlands<"},
                {"webtools", "country=PR", "", "<RateV4Request"},
                {"webtools", "country=Svalbard", "", "<Country>Norway<"},
                {"webtools", "extra=signature", "SpecialService=156",
                 "<SpecialServices><SpecialService>156</SpecialService></"},
                {"webtools", "extra=insurance value=300", "Service=PRIORITY",
                 "<SpecialService>125<"},
                {"webtools", "extra=insurance value=300", "Service=PRIORITY MAIL EXPRESS",
                 "<SpecialService>101<"},
                {"webtools", "country=CA", "DestinationPostalCode=K1P 1J1",
                 "<AcceptanceDateTime>2026-12-21T10:00:00"},
                {"webtools", "country=CA", "ContentType=documents;ContentDescription=A+B & <C> #3",
                 "<ContentDescription>A+B &amp; &lt;C&gt; #3<"},
                {"webtools-2007", "country=CA weight=3.2oz", "", "<Ounces>4<"},
            });
    }

    void typedValuesReachTheWire()
    {
        QFETCH(QString, source);
        QFETCH(QString, terms);
        QFETCH(QString, tags);
        QFETCH(QString, part);
        LiveDesk desk;
        VERIFY_CONTAINS(sentBy(desk, source, terms, tags), part);
    }

    void whatTheServerWouldCutIsRefused_data()
    {
        addRows({"terms", "tags", "field"},
                {
                    {"weight=70.01", "", "weight"},
                    {"weight=1", "Pounds=70;Ounces=1", "weight"},
                    {"weight=1", "Width=5", "tag Length"},
                    {"weight=1", "Girth=20", "tag Width"},
                    {"weight=1", "ShipDate=2026-12-25", "tag ShipDate"},
                    {"weight=1", "ShipDate=25-Dec-2026", "tag ShipDate"},
                    {"weight=1", "ShipDate=2026-13-01", "tag ShipDate"},
                    {"weight=1", "SpecialService=181,182;TrackingRetentionPeriod=10",
                     "tag TrackingRetentionPeriod"},
                    {"country=CA", "ExtraService=182;TrackingRetentionPeriod=1",
                     "tag TrackingRetentionPeriod"},
                    {"weight=1", "Service=OVERNIGHT", "tag Service"},
                    {"weight=1", "Colour=red", "tag"},
                    {"weight=1", "ZipDestination=941051234", "tag ZipDestination"},
                    {"weight=1", "Girth=12345678901", "tag Girth"},
                    {"weight=1", "Ounces=1.123456789", "tag Ounces"},
                    {"weight=1", "DropOffTime=25:00", "tag DropOffTime"},
                    {"weight=1", "SpecialService=100,101,102,103,104,105,106,108,109,110,118",
                     "tag SpecialService"},
                    {"weight=1", "SpecialService=181", "tag TrackingRetentionPeriod"},
                    {"weight=1", "Service=PARCEL SELECT LW", "tag SortationLevel"},
                    {"weight=1", "Service=PRIORITY MAIL CUBIC", "size"},
                    {"weight=1", "ContentType=LIVES", "tag ContentDescription"},
                    {"date=2026-12-25", "ReturnLocations=true", "date"},
                    {"country=CA", "AcceptanceDateTime=2026-12-21T10:00:00Z",
                     "tag DestinationPostalCode"},
                });
    }

    void whatTheServerWouldCutIsRefused()
    {
        QFETCH(QString, terms);
        QFETCH(QString, tags);
        QFETCH(QString, field);
        LiveDesk desk;
        const auto quote = desk.ask("webtools", terms, tags);
        QCOMPARE(quote.error().field, field);
        QCOMPARE(quote.error().kind, Error::Kind::BadInput);
        QVERIFY(desk.server.received().isEmpty());
    }

    void parcelsGoTwentyFiveToARequest()
    {
        LiveDesk desk;
        // Prices each parcel at a dollar a pound, last first, and refuses the one of 7 lb.
        desk.server.on(
            ".dll", {[](QTcpSocket &socket, const Received &request) {
                QString packages;
                for (const QRegularExpressionMatch &match :
                     QRegularExpression(R"((<Package ID="\d+">).*?<Pounds>(\d+))")
                         .globalMatch(request.parameter("XML")))
                    packages.prepend(match.captured(1)
                                     + (match.captured(2) == u"7"
                                            ? "<Error><Description>Seven</Description></Error>"
                                            : "<Postage CLASSID=\"1\"><Rate>" + match.captured(2)
                                                  + "</Rate></Postage>")
                                     + "</Package>");
                replyWith("<RateV4Response>" + packages.toUtf8() + "</RateV4Response>")(socket,
                                                                                        request);
            }});
        QList<QuoteRequest> requests;
        for (int pounds = 1; pounds <= 26; ++pounds)
            requests.append(desk.tagged(QString("weight=%1").arg(pounds)));
        const Quotes quotes =
            answerOf(desk.workspace.service.quoteAll(requests, "webtools")).value();
        QCOMPARE(desk.server.received().size(), 2);
        for (int pounds = 1; pounds <= 26; ++pounds)
            QCOMPARE(quotes[pounds - 1] ? totalOf(*quotes[pounds - 1], "priority")
                                        : quotes[pounds - 1].error().serviceMessage,
                     pounds == 7 ? "Seven" : QString("%1.00").arg(pounds));
    }
};

TEST_SUITE(TestXmlRateRequests)

} // namespace postdesk::test

#include "test_xml_rate_requests.moc"
