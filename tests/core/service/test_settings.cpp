#include "tests/support/desk.h"

using namespace postdesk;
using namespace postdesk::test;

class TestSettings : public QObject
{
    Q_OBJECT

private slots:
    void formatOneOpensAndUnknownKeysSurvive()
    {
        const QTemporaryDir home;
        const QString path = written(
            home.filePath("settings.json"),
            R"({"version": 1, "origin_zip": "01223", "units": "metric", "price_level": "commercial", "theme": "dark", "later": 7})");
        Settings(path).setTheme(Theme::Light);
        const Settings settings(path);
        QCOMPARE(settings.originZip(), "01223");
        QCOMPARE(settings.units(), Units::Metric);
        QCOMPARE(settings.priceLevel(), PriceLevel::Commercial);
        QCOMPARE(settings.theme(), Theme::Light);
        VERIFY_CONTAINS(contentOf(path), "later");
    }

    void aDamagedFileIsSetAside()
    {
        const QTemporaryDir home;
        Settings settings(written(home.filePath("settings.json"), "{oops"));
        VERIFY_CONTAINS(settings.problem(), "damaged");
        settings.setOriginZip("10001");
        QCOMPARE(contentOf(home.filePath("settings.json.damaged")), "{oops");
    }

    void aNewerFileIsNeverRewritten()
    {
        const QTemporaryDir home;
        const QString path = written(home.filePath("settings.json"), R"({"version": 99})");
        Settings settings(path);
        settings.setOriginZip("10001");
        QCOMPARE(settings.originZip(), "10001");
        VERIFY_CONTAINS(settings.problem(), "newer");
        QCOMPARE(contentOf(path), R"({"version": 99})");
    }

    void aFailedWriteIsReported()
    {
        const QTemporaryDir home;
        Settings settings(written(home.filePath("file"), {}) + "/settings.json");
        settings.setOriginZip("10001");
        VERIFY_CONTAINS(settings.problem(), "cannot be written");
    }
};

TEST_SUITE(TestSettings)
#include "test_settings.moc"
