#include "tests/support/fixtures.h"
#include "tests/support/live_desk.h"

#include <QDirIterator>
#include <QTcpSocket>
#include <QTest>

namespace postdesk::test {

using namespace std::chrono_literals;

class TestNetworkFaults : public QObject
{
    Q_OBJECT

private slots:
    void aStaleTokenIsRenewedOnce()
    {
        LiveDesk desk;
        desk.server.on(optionsSearch, {replyWith("{}", 401, "WWW-Authenticate: Bearer\r\n"),
                                       replyWith(priorityReply("9.5")), replyWith("{}", 401)});
        QCOMPARE(totalOf(desk.ask("usps", "weight=1").value(), "priority"), "9.50");
        QCOMPARE(desk.server.received("/token").size(), 2);
        VERIFY_CONTAINS(errorOf(desk.ask("usps", "weight=2")), "may not use the API “shipments”");
        QCOMPARE(desk.server.received("/token").size(), 3);
        QCOMPARE(desk.server.received(optionsSearch).size(), 4);
        QCOMPARE(desk.server.received(optionsSearch).last().headers["authorization"],
                 "Bearer token-f00d");
    }

    void aTokenIsUsedUntilItExpires()
    {
        LiveDesk desk;
        desk.server.on(optionsSearch, {replyWith(priorityReply("9"))});
        QVERIFY(desk.ask("usps", "weight=1") && desk.ask("usps", "weight=2"));
        QCOMPARE(desk.server.received("/token").size(), 1);
        desk.now = desk.now.addSecs(28'800);
        QVERIFY(desk.ask("usps", "weight=3"));
        QCOMPARE(desk.server.received("/token").size(), 2);
    }

    void eachFaultIsNamedAndOnlyPassingOnesAreRetried()
    {
        const QList<std::tuple<Responder, QString, int>> faults{
            {replyWith("{}", 403), "HTTP 403", 1},
            {replyWith("Internal trouble", 500), "Internal trouble", 3},
            {replyWith("<html><body>Bad gateway</body></html>", 502), "HTTP 502", 3},
            {replyWith("<!DOCTYPE html><html>Sign in</html>"), "web page", 1},
            {replyWith(""), "empty", 1},
            {replyWith(priorityReply("9").left(30)), "cut off", 1},
            {replyWith(R"({"weather":"fine"})"), "not a list of prices", 1},
            {replyWith(QByteArray(100'000, '[')), "nested too deep", 1},
            {replyWith(QByteArray(largestReply + 1, ' ')), "32 MB", 1},
            {[](QTcpSocket &socket, const Received &) {
                 socket.write("HTTP/1.1 200 OK\r\n\r\n" + QByteArray(largestReply + 1, ' '));
             },
             "32 MB", 1},
            {hangUp(), "was cut", 3},
            {cutShort(), "was cut", 3}};
        for (const auto &[responder, words, attempts] : faults) {
            LiveDesk desk;
            desk.server.on(optionsSearch, {responder});
            VERIFY_CONTAINS(errorOf(desk.ask("usps", {})), words);
            QCOMPARE(desk.server.received(optionsSearch).size(), attempts);
        }
    }

    void aRetryCanSucceed()
    {
        LiveDesk desk;
        desk.server.on(optionsSearch, {replyWith({}, 503), replyWith({}, 429, "Retry-After: 0\r\n"),
                                       replyWith(priorityReply("9"))});
        QCOMPARE(totalOf(desk.ask("usps", {}).value(), "priority"), "9.00");
    }

    void aStallAndADripEndAtTheDeadline()
    {
        for (const Responder &responder : {stall(), drip()}) {
            LiveDesk desk(400ms);
            desk.server.on(optionsSearch, {responder});
            VERIFY_CONTAINS(errorOf(desk.ask("usps", {})), "did not answer in time");
        }
    }

    void retryAfterIsHonoured_data()
    {
        addRows({"header", "seconds"}, {
                                           {"Retry-After: 120", "120"},
                                           {"Retry-After: Mon, 21 Dec 2026 10:05:00 GMT", "300"},
                                           {"X-Other: 1", "60"},
                                       });
    }

    void retryAfterIsHonoured()
    {
        QFETCH(QString, header);
        QFETCH(QString, seconds);
        LiveDesk desk;
        desk.now.setTimeSpec(Qt::UTC);
        desk.server.on(optionsSearch, {replyWith("{}", 429, header.toLatin1() + "\r\n"),
                                       replyWith(priorityReply("9"))});
        VERIFY_CONTAINS(errorOf(desk.ask("usps", {})), "HTTP 429");
        desk.now = desk.now.addSecs(seconds.toInt() - 1);
        VERIFY_CONTAINS(errorOf(desk.ask("usps", {})), "asked Postdesk to wait");
        QCOMPARE(desk.server.received(optionsSearch).size(), 1);
        desk.now = desk.now.addSecs(1);
        QVERIFY(desk.ask("usps", {}));
    }

    void aBadCertificateStopsTheCall()
    {
        Server server;
        server.useSelfSignedCertificate();
        Desk desk(connectionsTo(server));
        enterTestAccounts(desk.workspace.service.accounts());
        for (const char *source : {"usps", "webtools"})
            VERIFY_CONTAINS(
                errorOf(answerOf(desk.workspace.service.quote(desk.request("to=94105"), source))),
                "certificate of 127.0.0.1 cannot be trusted");
        QVERIFY(server.received().isEmpty());
    }

    void aRedirectIsNotFollowed()
    {
        Server elsewhere;
        LiveDesk desk;
        const Responder redirect =
            replyWith({}, 307, "Location: " + elsewhere.url().toEncoded() + "/x\r\n");
        desk.server.on("/oauth2/v3/token", {redirect});
        desk.server.on(".dll", {redirect});
        VERIFY_CONTAINS(errorOf(desk.ask("usps", {})), "another address");
        VERIFY_CONTAINS(errorOf(desk.ask("webtools", {})), "another address");
        QVERIFY(elsewhere.received().isEmpty());
    }

    void whatIsNotAReadIsSentOnce()
    {
        for (const char *method : {"GET", "POST"}) {
            for (const Responder &fault : {hangUp(), cutShort(), replyWith({}, 500)}) {
                Server server;
                server.on("/buy", {replyWith("first"), fault});
                NetworkTransport network;
                TrafficLog log;
                HttpClient http(network, log, nullptr, systemClock());
                const HttpRequest request{.method = method,
                                          .url = urlAt(server.url(), "/buy"),
                                          .headers = {{"Content-Type", "text/plain"}},
                                          .body = method[0] == 'P' ? "x" : "",
                                          .isRead = false};
                QCOMPARE(answerOf(http.send(request)).value().body, "first");
                const auto response = answerOf(http.send(request));
                QVERIFY(response ? response->status == 500 : response.error().outcomeUnknown);
                QCOMPARE(server.received().size(), 2);
            }
        }
    }

    void destroyingAReplyHangsUp()
    {
        LiveDesk desk;
        desk.server.on(optionsSearch, {stall()});
        auto reply = desk.workspace.service.quote(desk.tagged({}), "usps");
        QTRY_COMPARE(desk.server.received(optionsSearch).size(), 1);
        reply.reset();
        QTRY_VERIFY(desk.server.findChildren<QTcpSocket *>().isEmpty());
    }

    void hostileXmlIsRefused_data()
    {
        addRows({"body", "words"},
                {
                    {"<!DOCTYPE a [<!ENTITY b \"c\">]><RateV4Response>&b;</RateV4Response>", "DTD"},
                    {"<RateV4Response><Package ID=\"0\"><Postage", "cut off"},
                    {"<html><p>Gone</p></html>", "web page"},
                    {"<VerifyResponse/>", "another question"},
                    {"<RateV4Response/>", "no answer for this package"},
                    {"DEEP", "nested too deep"},
                });
    }

    void hostileXmlIsRefused()
    {
        QFETCH(QString, body);
        QFETCH(QString, words);
        LiveDesk desk;
        desk.server.on(".dll", {replyWith(body == u"DEEP" ? QByteArray("<a>").repeated(100'000)
                                                          : body.toUtf8())});
        VERIFY_CONTAINS(errorOf(desk.ask("webtools", {})), words);
    }

    void secretsReachNoErrorLogOrFile()
    {
        LiveDesk desk;
        const auto echo = [](const QByteArray &before, const QByteArray &after,
                             int status) -> Responder {
            return [=](QTcpSocket &socket, const Received &request) {
                const QByteArray seen = request.headers.value("authorization")
                                        + request.parameter("XML").toHtmlEscaped().toUtf8() + " "
                                        + testClientId;
                replyWith(before + seen + after, status)(socket, request);
            };
        };
        desk.server.on(optionsSearch, {replyWith(priorityReply("9")), echo("", "", 500)});
        desk.server.on(".dll", {echo("<Error><Description>", "</Description></Error>", 200),
                                echo("<RateV4Response><Package><Error><Description>",
                                     "</Description></Error></Package></RateV4Response>", 200)});
        QVERIFY(desk.ask("usps", "weight=5"));
        QString shown = errorOf(desk.ask("usps", {})) + errorOf(desk.ask("webtools", {}));
        shown += errorOf(desk.ask("webtools", {}));
        shown += desk.workspace.service.trafficLog().text();
        for (QDirIterator files(desk.home.path(), QDir::Files, QDirIterator::Subdirectories);
             files.hasNext();)
            shown += contentOf(files.next());
        VERIFY_CONTAINS(shown, "<ZipDestination>94105");
        for (const char *secret : {testClientId, "s3cret", "f00d"})
            QVERIFY2(!shown.contains(secret),
                     qPrintable(shown.mid(shown.indexOf(secret) - 60, 200)));
    }

    void serverAddresses_data()
    {
        addRows({"typed", "accepted"},
                {
                    {"gateway.example.com", "yes"},
                    {"https://gateway.example.com:8443/usps/ShippingAPI.dll", "yes"},
                    {"http://127.0.0.1:8080", "yes"},
                    {"http://[::1]:8080", "yes"},
                    {"http://gateway.example.com", "no"},
                    {"http://localhost.example.com", "no"},
                    {"https://me:secret@gateway.example.com", "no"},
                    {"file:///etc", "no"},
                });
    }

    void serverAddresses()
    {
        QFETCH(QString, typed);
        QFETCH(QString, accepted);
        QCOMPARE(parseServerAddress(typed).has_value(), accepted == u"yes");
    }
};

TEST_SUITE(TestNetworkFaults)

} // namespace postdesk::test

#include "test_network_faults.moc"
