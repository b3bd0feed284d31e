#include "tests/support/desk.h"
#include "tests/support/fixtures.h"

#include <QDomDocument>
#include <QRandomGenerator>
#include <QRegularExpression>
#include <QTest>

namespace postdesk::test {

QString lettersOf(const QString &text)
{
    return text.toUpper().remove(QRegularExpression("[^A-Z0-9]"));
}

AddressCheck checked(const QString &text)
{
    static const Desk desk;
    const AddressService &service = desk.workspace.addresses;
    return service.checkOffline(
        service.split(QString(text).replace(u'/' + QString("n "), "\n")).value_or(Address()));
}

QString streetOf(const QString &line, const QString &lastLine = "Springfield, IL 62701")
{
    const Address address = checked(line + ", " + lastLine).address;
    return joinFilled({address.street, address.unit}, " + ");
}

QList<QStringList> examples(const QString &name)
{
    return csvRows(sharedPath("addresses/pub28_" + name + ".csv")).mid(1);
}

class TestAddressRules : public QObject
{
    Q_OBJECT

private slots:
    void publication28sTables()
    {
        NEEDS_SHARED();
        for (const QStringList &row : examples("c1_suffixes")) {
            QCOMPARE(streetOf("12 Alder " + row[0]), "12 ALDER " + row[2]);
            QCOMPARE(streetOf("12 Alder " + row[1]),
                     "12 ALDER " + (row[1] == u"MDW" ? row[1] : row[2]));
        }
        for (const QStringList &row : examples("c2_units")) {
            const QString number = row[2] == u"yes" ? " 4" : "";
            QCOMPARE(streetOf("12 Alder St " + row[0] + number),
                     "12 ALDER ST + " + row[1] + number);
        }
        for (const QStringList &row : examples("b_directionals"))
            QCOMPARE(streetOf("12 " + row[0] + " Alder St " + row[0]),
                     "12 " + row[1] + " ALDER ST " + row[1]);
        for (const QStringList &row : examples("b_states"))
            QCOMPARE(checked("12 Alder St, Anytown, " + row[0]).address.state, row[1]);
        for (const QStringList &row : examples("f_highways")) {
            QCOMPARE(streetOf("100 " + row[0]), "100 " + row[1]);
            QCOMPARE(streetOf(row[0]), row[1]);
            QCOMPARE(checked("100 " + row[0] + " Springfield IL 62701").address.street,
                     "100 " + row[1]);
        }
        for (const QStringList &row : examples("route_box_cases"))
            QCOMPARE(streetOf(row[1]), row[2]);
    }

    void streets_data()
    {
        addRows({"typed", "standard"},
                {
                    {"12 North Street", "12 NORTH ST"},
                    {"5 Court St.", "5 COURT ST"},
                    {"9 St Louis Avenue", "9 ST LOUIS AVE"},
                    {"1 East End Avenue", "1 E END AVE"},
                    {"1 North East Main St", "1 NE MAIN ST"},
                    {"1 North South Oak St", "1 N SOUTH OAK ST"},
                    {"1 Southeast Freeway North", "1 SOUTHEAST FWY N"},
                    {"1 Bay West Drive", "1 BAY WEST DR"},
                    {"789 Main Avenue Drive", "789 MAIN AVENUE DR"},
                    {"4513 3rd Street Circle West", "4513 3RD STREET CIR W"},
                    {"1000 Ave E", "1000 AVENUE E"},
                    {"1 County Road N East", "1 COUNTY ROAD N E"},
                    {"33½ Elm Street", "33 1/2 ELM ST"},
                    {"289-01 39.2 Road", "289-01 39.2 RD"},
                    {"1600 Pennsylvania Avenue N.W.", "1600 PENNSYLVANIA AVE NW"},
                    {"475 L’Enfant Plaza, SW, Room 10022", "475 LENFANT PLZ SW + RM 10022"},
                    {"12 Alder St #326", "12 ALDER ST + # 326"},
                    {"12 Alder St Apt. #3B", "12 ALDER ST + APT 3B"},
                    {"12 Alder St, 3rd Floor", "12 ALDER ST + FL 3"},
                    {"Suite 5, 12 Alder St", "12 ALDER ST + STE 5"},
                    {"10 Main St Suite 11 PMB 234", "10 MAIN ST + STE 11 PMB 234"},
                    {"1 Lower Side Road", "1 LOWER SIDE RD"},
                    {"39 Pier 39", "39 PIER 39"},
                    {"7 Calle Vista", "7 CALLE VISTA"},
                    {"8 Piña Lane", "8 PINA LN"},
                    {"P.O. Box 12", "PO BOX 12"},
                    {"Post Office Box #12", "PO BOX 12"},
                    {"PO Box 159753 PMB 3571", "PO BOX 159753 + PMB 3571"},
                    {"Rural Route 02, Box 152", "RR 2 BOX 152"},
                    {"General Delivery", "GENERAL DELIVERY"},
                });
    }

    void streets()
    {
        QFETCH(QString, typed);
        QFETCH(QString, standard);
        QCOMPARE(streetOf(typed), standard);
    }

    void wholeAddresses_data()
    {
        addRows(
            {"typed", "lines", "status"},
            {
                {"123 main st st louis mo 63101", "123 MAIN ST; ST LOUIS MO 63101", "plausible"},
                {"20 Hwy 31, W. White House TN 37188", "20 HIGHWAY 31 W; WHITE HOUSE TN 37188",
                 "plausible"},
                {"70 Oak Ave St 1400 St Louis MO 63105", "70 OAK AVE ST 1400; ST LOUIS MO 63105",
                 "plausible"},
                {"12 Oak Ct 94105", "12 OAK CT; SAN FRANCISCO CA 94105", "plausible"},
                {"12 Oak Ct Hartford CT 06101", "12 OAK CT; HARTFORD CT 06101", "plausible"},
                {"350 Fifth Avenue, New York 10118", "350 FIFTH AVE; NEW YORK NY 10118",
                 "plausible"},
                {"350 Fifth Avenue New York New York 101180110 USA",
                 "350 FIFTH AVE; NEW YORK NY 10118-0110", "plausible"},
                {"1 Main St Charleston West Virginia", "1 MAIN ST; CHARLESTON WV", "plausible"},
                {"8 Wildwood Drive, Old Lyme, Conn.", "8 WILDWOOD DR; OLD LYME CT 06371",
                 "plausible"},
                {"8 Wildwood Drive, Old Lyme, CT 6371", "8 WILDWOOD DR; OLD LYME CT 06371",
                 "plausible"},
                {"4-831 Kuhio Hwy, Kapaʻa, Hawaii 96746", "4-831 KUHIO HWY; KAPAA HI 96746",
                 "plausible"},
                {"PSC 1000 BOX 1000, APO, AE 09626", "PSC 1000 BOX 1000; APO AE 09626",
                 "plausible"},
                {"Unit 9900 Box 0500 DPO AE 09701-0500", "UNIT 9900 BOX 0500; DPO AE 09701-0500",
                 "plausible"},
                {"Urbanización Las Gladiolas, 150 Calle A, San Juan, PR 00926",
                 "URB LAS GLADIOLAS; 150 CALLE A; SAN JUAN PR 00926", "plausible"},
                {"Calle 117 A-19, Ponce, PR 00731", "A19 CALLE 117; PONCE PR 00731", "plausible"},
                {"Apartado 2018, Ponce, Puerto Rico 00731", "PO BOX 2018; PONCE PR 00731",
                 "plausible"},
                {"Ann Lee 12 Oak St Reno NV 89501", "ANN LEE; 12 OAK ST; RENO NV 89501",
                 "plausible"},
                {"12 Oak St, Somewhere Else, CA 94105", "12 OAK ST; SOMEWHERE ELSE CA 94105",
                 "plausible"},
                {"12 Oak St, San Francisco, NV 94105", "12 OAK ST; SAN FRANCISCO NV 94105",
                 "implausible"},
                {"PSC 1 BOX 2, Ramstein, AE 09012", "PSC 1 BOX 2; RAMSTEIN AE 09012",
                 "implausible"},
                {"12 Oak St, Reno, NV 00001", "12 OAK ST; RENO NV 00001", "implausible"},
                {"Oak Street, Reno, NV 89501", "OAK ST; RENO NV 89501", "implausible"},
                {"12 Oak St", "12 OAK ST", "implausible"},
            });
    }

    void wholeAddresses()
    {
        QFETCH(QString, typed);
        QFETCH(QString, lines);
        QFETCH(QString, status);
        const AddressCheck check = checked(typed);
        QCOMPARE(check.address.lines().join("; "), lines);
        QCOMPARE(idOf(check.status), status);
    }

    void aBlockFromAnEmail()
    {
        const Desk desk;
        const Address address =
            desk.workspace.addresses
                .split("Please send it to:\r\n> Ann Lee\r\n> A+B, Ltd.\r\n> 445 Grant Avenue\r\n> "
                       "Suite 700\r\n> San Francisco, California 94108-3250\r\n"
                       "> Tel: (415) 555-0142\r\n> ann@example.com\r\nThanks!")
                .value();
        QCOMPARE(
            address.lines().join("; "),
            "Ann Lee; A+B Ltd.; 445 Grant Avenue Suite 700; San Francisco California 94108-3250");
        QCOMPARE(address.name + u'|' + address.firm + u'|' + address.unit,
                 "Ann Lee|A+B Ltd.|Suite 700");
        QCOMPARE(address.phone, "(415) 555-0142");
        QCOMPARE(address.email, "ann@example.com");
    }

    void notesSayWhatToDo()
    {
        QCOMPARE(checked("1 Main St, Palo Alto, CA").zips.mid(0, 2),
                 (QStringList{"94301", "94302"}));
        VERIFY_CONTAINS(checked("1 Main St, Reno, NV 94105").notes.first(),
                        "is in San Francisco, CA, not NV");
        VERIFY_CONTAINS(checked("김민준, 1 Main St, Reno, NV 89501").notes.first(),
                        "Latin letters");
        const Desk desk;
        QVERIFY(desk.workspace.addresses.split(QString(1000, u'a')));
        VERIFY_CONTAINS(desk.workspace.addresses.split(QString(1001, u'a')).error().message,
                        "1000 characters");
        QVERIFY(!desk.workspace.addresses.split(" , \n"));
    }

    void labelledAddressesGiveTheirCityAndZip()
    {
        NEEDS_SHARED();
        QDomDocument file;
        QVERIFY(file.setContent(contentOf(sharedPath("addresses/usaddress_training_labeled.xml"))));
        int rows = 0;
        int right = 0;
        for (const QDomElement &row : childrenOf(file.documentElement())) {
            QStringList words;
            QMap<QString, QString> labelled;
            for (const QDomElement &word : childrenOf(row)) {
                words.append(word.text());
                labelled[word.tagName()] += word.text();
            }
            const QString zip =
                QRegularExpression("^\\d{5}(?!\\d)").match(labelled["ZipCode"]).captured();
            if (labelled["PlaceName"].isEmpty() || labelled["StateName"].isEmpty() || zip.isEmpty())
                continue;
            const AddressCheck check = checked(words.join(u' '));
            const Address &address = check.address;
            // The labels keep a misspelled city, which the check names as it corrects it.
            const QString city = check.notes.filter("misspelling")
                                     .value(0, address.city)
                                     .section(" looks like", 0, 0);
            ++rows;
            if (address.zip == zip && lettersOf(city) == lettersOf(labelled["PlaceName"]))
                ++right;
            else
                qInfo().noquote() << words.join(u' ') << "gave" << address.lastLine();
        }
        qInfo() << right << "of" << rows;
        QVERIFY(rows > 850 && right * 100 >= rows * 97);
    }

    void standardizingTwiceChangesNothing()
    {
        QRandomGenerator random(4);
        const auto any = [&random](const QString &choices) {
            return choices.section(u'|', random.bounded(int(choices.count(u'|')) + 1))
                       .section(u'|', 0, 0)
                   + u' ';
        };
        const QString junk =
            QStringLiteral("12 # , . - / Apt Box St N CA 94105 \n ñ Calle RR Hwy 3rd Floor &");
        for (int round = 0; round < 1000; ++round) {
            const AddressCheck once =
                checked(any("12|7B|100-12") + any("|North|s.w.")
                        + any("Oak|Court|West|5th|St James") + any("Street|Ave.|Park|Way")
                        + any("|East|NW") + any("|Apt 4|#9|Rear") + ", Reno NV 89501");
            QCOMPARE(checked(once.address.lines().join(u'\n')).address.lines(),
                     once.address.lines());
            QString noise;
            for (int word = random.bounded(9); word >= 0; --word)
                noise += any(QString(junk).replace(u' ', u'|'));
            const AddressCheck odd = checked(noise);
            QVERIFY2(odd.status == AddressStatus::Plausible || !odd.notes.isEmpty(),
                     qPrintable(noise));
        }
    }
};

TEST_SUITE(TestAddressRules)

} // namespace postdesk::test

#include "test_address_rules.moc"
