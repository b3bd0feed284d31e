#include "core/scales/scale.h"
#include "core/scales/scale_reports.h"
#include "tests/support/fake_scale.h"
#include "tests/support/fixtures.h"

#include "core/scales/scale_finder.h"
#include <QProcess>
#include <QRandomGenerator>
#include <QTemporaryDir>
#include <QTest>

namespace postdesk::test {

using enum ScaleReading::State;

ScaleReading stable(const QString &weight)
{
    return {Stable, Weight::parse(weight).value()};
}

class TestScales : public QObject
{
    Q_OBJECT

private slots:
    void hidReportsGiveTheirWeightOrState()
    {
        const auto read = [](const char *hex) { return parseHidReport(QByteArray::fromHex(hex)); };
        QCOMPARE(read("03 04 0B FF 1B 01"), stable("28.3 oz"));
        QCOMPARE(read("03 04 02 00 F4 01"), stable("500 g"));
        QCOMPARE(read("03 04 0C FE 7D 00"), stable("1.25 lb"));
        QCOMPARE(read("04 04 03 FF 0F 00"), stable("1.5 kg"));
        QCOMPARE(read("03 02 0B FF 00 00"), ScaleReading{Stable});
        QCOMPARE(read("03 03 0B FF 1B 01"), ScaleReading{Moving});
        QCOMPARE(read("03 05 0B FF 1B 01"), ScaleReading{BelowZero});
        QCOMPARE(read("03 06 0B FF 1B 01"), ScaleReading{Overweight});
        QCOMPARE(read("03 07 0B FF 1B 01"), ScaleReading{Fault});
        QVERIFY(!read("03 04 0B FF 1B"));
    }

    void serialRepliesGiveTheirWeightOrState()
    {
        QCOMPARE(parseNciReply("\n001.25lb\r\n00\r\x03"), stable("1.25 lb"));
        QCOMPARE(parseNciReply("\n 1lb 12.3oz\r\nS00\r\x03"), stable("28.3 oz"));
        QCOMPARE(parseNciReply("\n001.25lb\r\n10\r\x03"), ScaleReading{Moving});
        QCOMPARE(parseNciReply("\nS01\r\x03"), ScaleReading{BelowZero});
        QCOMPARE(parseNciReply("\nS02\r\x03"), ScaleReading{Overweight});
        QVERIFY(!parseNciReply("\n?\r\x03"));
        QCOMPARE(parseToledoReply("\002"
                                  "02.50N\r",
                                  false),
                 stable("2.5 lb"));
        QCOMPARE(parseToledoReply("\002"
                                  "1.250\r",
                                  true),
                 stable("1.25 kg"));
        QCOMPARE(parseToledoReply("\002?A\r", false), ScaleReading{Moving});
    }

    void onlyAStableReadingCarriesAWeight()
    {
        QRandomGenerator random(6);
        for (int round = 0; round < 3000; ++round) {
            for (QByteArray bytes :
                 {QByteArray::fromHex("03040BFF1B01"), QByteArray("\n001.25lb\r\n00\r\x03"),
                  QByteArray("\002"
                             "02.50\r")}) {
                bytes[random.bounded(bytes.size())] = char(random.bounded(256));
                for (const auto &reading :
                     {parseHidReport(bytes), parseNciReply(bytes), parseToledoReply(bytes, false)})
                    QVERIFY(!reading || reading->weight == Weight()
                            || (reading->state == Stable && reading->weight > Weight()));
            }
        }
    }

    void aSerialScaleIsTaredAndComesBackAfterUnplugging()
    {
        const QTemporaryDir folder;
        FakeScale device(folder.filePath("scale"));
        device.reply = "\n000.25lb\r\n00\r\x03";
        Scale scale;
        scale.configure({ScaleKind::Nci, device.port});
        QTRY_COMPARE(scale.reading(), stable("4 oz"));
        QCOMPARE(device.lastRequest, "W\r");
        scale.tare();
        device.reply = "\n002.25lb\r\n00\r\x03";
        QTRY_COMPARE(scale.reading(), stable("2 lb"));

        device.unplug();
        QTRY_COMPARE_WITH_TIMEOUT(scale.reading().state, Absent, 20000);
        device.plugIn();
        QTRY_COMPARE_WITH_TIMEOUT(scale.reading(), stable("2 lb"), 20000);
    }

    void aToledoFramesOwnUnitWins()
    {
        const auto weightIn = [](const QByteArray &frame) {
            return parseToledoReply('\002' + frame + '\r', true).value_or(ScaleReading()).weight;
        };
        QCOMPARE(weightIn("02.50lb"), Weight::parse("40 oz").value());
        QCOMPARE(weightIn("02lb03.5oz"), Weight::parse("35.5 oz").value());
        QCOMPARE(weightIn("01.250 KG"), Weight::parse("1250 g").value());
    }

    void theSerialSettingsAreFoundByTrying()
    {
        const QTemporaryDir folder;
        FakeScale device(folder.filePath("tty"));
        device.reply = "\002"
                       "02.50\r";
        device.speed = B4800;
        std::optional<Result<ScaleSetup>> found;
        const Reply<ScaleSetup> finding = findSerialScale({ScaleKind::Nci, device.port});
        finding->then([&found](const Result<ScaleSetup> &setup) { found = setup; });
        QTRY_VERIFY_WITH_TIMEOUT(found, 60'000);
        QCOMPARE(found->value().kind, ScaleKind::Toledo);
        QCOMPARE(found->value().baud, 4800);
    }

    void udevKnowsAScaleByItsUsagePage()
    {
        const QTemporaryDir folder;
        const auto isScale = [&folder](const char *descriptor) {
            return QProcess::execute(
                       sourcePath("packaging/linux/postdesk-is-scale"),
                       {written(folder.filePath("d"), QByteArray::fromHex(descriptor))})
                   == 0;
        };
        QVERIFY(isScale("058d0901a101") && isScale("068d000901"));
        QVERIFY(!isScale("05010906a101"));
    }

    void aToledoScaleIsAskedItsOwnWay()
    {
        const QTemporaryDir folder;
        FakeScale device(folder.filePath("scale"));
        device.reply = "\002"
                       "03.00\r";
        Scale scale;
        scale.configure({ScaleKind::Toledo, device.port});
        QTRY_COMPARE(scale.reading(), stable("3 lb"));
        QCOMPARE(device.lastRequest, "W");
    }
};

TEST_SUITE(TestScales)

} // namespace postdesk::test

#include "test_scales.moc"
