#include "core/tables/files.h"
#include "core/tables/sheet.h"
#include "tests/support/fixtures.h"

#include <QStringEncoder>
#include <QTemporaryDir>

using namespace postdesk;
using namespace postdesk::test;

class TestSheet : public QObject
{
    Q_OBJECT

private slots:
    void encodingsAndSeparatorsGiveOneResult()
    {
        const QList<QStringList> expected{
            {"name", "price", "note"}, {"Piña €", "1,50", "say \"hi\""}, {"", "2", "22\" long"}};
        const QTemporaryDir folder;
        for (const QString separator : {",", ";", "\t", "|"}) {
            const QString text =
                QString(
                    "name~price~note~~\r\n\r\n Piña € ~\"1,50\"~\"say \"\"hi\"\"\"\r~2~22\" long")
                    .replace(u'~', separator);
            for (const char *encoding : {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"}) {
                for (const bool marked : {false, encoding[0] == 'U'}) {
                    const QByteArray bytes = QStringEncoder(encoding)(
                        (marked ? QString(QChar::ByteOrderMark) : QString()) + text);
                    const Sheet sheet =
                        readSheet(written(folder.filePath("a.csv"), bytes), megabyte).value();
                    QCOMPARE(sheet.size(), 3);
                    QCOMPARE((QList{sheet[0].cells, sheet[1].cells, sheet[2].cells}), expected);
                    QCOMPARE(sheet[2].number, 4);
                }
            }
        }
    }

    void refusalsNameTheFileAndTheCause()
    {
        const QTemporaryDir folder;
        const auto refusal = [&](const QByteArray &content) {
            return readSheet(written(folder.filePath("a.csv"), content), megabyte).error().message;
        };
        VERIFY_CONTAINS(refusal("%PDF-1.7"), "a.csv: This is a PDF");
        VERIFY_CONTAINS(refusal(QByteArray("some\0binary data", 16)), "not a text file");
        VERIFY_CONTAINS(refusal(QByteArray(megabyte + 1, 'a')), "limit of 1 MB");
        VERIFY_CONTAINS(refusal(QByteArray(16'384, ',')), "columns");
        QVERIFY(readSheet(written(folder.filePath("a.csv"), QByteArray(megabyte, 'a')), megabyte));
        VERIFY_CONTAINS(readSheet(folder.filePath("absent.csv"), megabyte).error().message,
                        "absent.csv");
        VERIFY_CONTAINS(readSheet(folder.path(), megabyte).error().message, "folder");
    }
};

TEST_SUITE(TestSheet)
#include "test_sheet.moc"
