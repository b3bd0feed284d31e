#include "core/pricing/rating.h"
#include "tests/support/desk.h"

using namespace postdesk;
using namespace postdesk::test;

namespace {

/// Compares the reference tables of one edition with what the quoting code gives.
class Comparison
{
public:
    Comparison(const Desk &desk, const QString &edition)
        : m_desk(desk),
          m_date(edition),
          m_tariff(desk.workspace.prices.book().editionFor(QDate::fromString(edition, Qt::ISODate)))
    {}

    /// The tables that USPS's own files hold.
    void importable()
    {
        for (const QString level : {"retail", "commercial"}) {
            grid("ground_advantage_" + level + "_oz", "weight=%1oz zone=%2",
                 "ground-advantage@" + level);
            grid("ground_advantage_" + level + "_lb", "weight=%1 zone=%2",
                 "ground-advantage@" + level);
            grid("priority_mail_" + level, "weight=%1 zone=%2", "priority@" + level);
            grid("priority_mail_express_" + level, "weight=%1 zone=%2",
                 "priority-express@" + level);
            grid("media_mail", "weight=%1 zone=%2", "media@" + level);
            grid("library_mail", "weight=%1 zone=%2", "library@" + level);
        }
        eachCell("ground_advantage_oversized", [&](const QString &level, int zone) {
            return total(QString("size=40x20x20 zone=%1").arg(zone), "ground-advantage@" + level);
        });
        for (const QStringList &row : rowsOf("flat_rate")) {
            const QString product = serviceId(row[0]) + u'/' + packagingId(row[1]);
            compare(product, total("to=09626", product), row[2]);
            compare(product, total("to=09626", product + "@commercial"), row[3]);
        }
        fees("insurance", "extra=insurance", "media");
        fees("registered_mail", "extra=registered", "priority");
        fees("collect_on_delivery", "extra=cod", "priority");
        parcelFees();
        // The shipped table keeps the reference's order. test_extra_services prices each one.
        const auto extras = rowsOf("extra_services");
        const auto &stored = m_tariff.table("extra-services").rows;
        for (qsizetype i = 0; i < extras.size(); ++i)
            compare(extras[i][0],
                    figureText(stored.value(i).cells.value(0).value_or(Figure()).thousandths),
                    extras[i][1]);
    }

    void others()
    {
        eachCell("first_class_letters", [&](const QString &ounces, int column) {
            return total("shape=letter weight=" + ounces + "oz",
                         column == 1 ? "first-class" : "first-class@commercial");
        });
        grid("first_class_flats", "shape=flat weight=%1oz zone=%2", "first-class");
        const auto other = rowsOf("first_class_other");
        compare("postcard", total("shape=postcard weight=1oz", "first-class"), other[0][1]);
        compare("ounce", stored("first-class.other", "additional-ounce", "price"), other[1][1]);
        compare("nonmachinable", lastCharge("shape=letter weight=1oz trait=rigid", "first-class"),
                other[2][1]);
        cubic();
        const bool regrouped = has("international_country_groups_inferred");
        const auto countries = rowsOf(regrouped ? "international_country_groups_inferred"
                                                : "international_country_groups");
        compare("countries", QString::number(countries.size()), regrouped ? "15" : "219");
        for (const QStringList &country : countries) {
            lettersAbroad(country);
            parcelsAbroad(country, "retail");
            if (!regrouped)
                parcelsAbroad(country, "commercial");
        }
        storedAbroad(regrouped ? "regrouped." : "", "retail");
        if (regrouped)
            return;
        storedAbroad({}, "commercial");
        fees("international_insurance", "country=JP extra=insurance", "priority-international");
        const auto extras = rowsOf("international_extra_services");
        compare(extras[0][0], stored("international-extras", "insurance-each-100", "price"),
                extras[0][1]);
        compare(extras[5][0],
                lastCharge("country=JP extra=certificate-of-mailing",
                           "first-class-package-international"),
                extras[5][1]);
    }

    QStringList mismatches;
    QMap<QString, QList<QStringList>> filesRead;
    int cells = 0;

private:
    static QString serviceId(QString name) { return name.remove("_mail").replace(u'_', u'-'); }
    static QString packagingId(QString item)
    {
        return item.replace("apo_fpo_dpo_large", "military")
            .remove("flat_rate_")
            .replace(u'_', u'-');
    }

    bool has(const QString &file) const
    {
        return QFile::exists(sharedPath("prices/" + m_date + u'/' + file + ".csv"));
    }

    QList<QStringList> rowsOf(const QString &file)
    {
        if (!filesRead.contains(file))
            filesRead.insert(file,
                             csvRows(sharedPath("prices/" + m_date + u'/' + file + ".csv")).mid(1));
        return filesRead[file];
    }

    void compare(const QString &what, const QString &actual, const QString &published)
    {
        ++cells;
        if (actual != (published.isEmpty() ? "none" : published) && mismatches.size() < 10)
            mismatches.append(what + ": " + actual + " for " + published);
    }

    Quote quote(const QString &terms) const
    {
        const QuoteRequest request = m_desk.request(terms + " date=" + m_date);
        const auto *zone = std::get_if<Zone>(&request.to);
        const int number = zone ? zone->number : 1;
        return rate(request, m_tariff, {number, number});
    }

    QString total(const QString &terms, const QString &product) const
    {
        return totalOf(quote(terms), product);
    }

    QString lastCharge(const QString &terms, const QString &product) const
    {
        const Quote answer = quote(terms);
        const Price *price = priceOf(answer, product);
        return price ? price->charges.last().amount.toString() : "none";
    }

    QString stored(const QString &name, const QString &row, const QString &column) const
    {
        const PriceTable &table = m_tariff.table(name);
        const auto figure = table.cell(table.row(row), column);
        return figure ? figureText(figure->thousandths) : "none";
    }

    void eachCell(const QString &file, const std::function<QString(const QString &, int)> &actual)
    {
        for (const QStringList &row : rowsOf(file)) {
            for (int column = 1; column < row.size(); ++column)
                compare(QString("%1 %2/%3").arg(file, row[0]).arg(column), actual(row[0], column),
                        row[column]);
        }
    }

    void grid(const QString &file, const QString &terms, const QString &product)
    {
        eachCell(file, [&](const QString &row, int zone) {
            return total(terms.arg(row).arg(zone), product);
        });
    }

    void fees(const QString &file, const QString &terms, const QString &product)
    {
        eachCell(file, [&](const QString &value, int) {
            return lastCharge(terms + " value=" + value, product);
        });
    }

    void parcelFees()
    {
        const QMap<QString, QString> causes{{"length_over_22_to_30_in", "size=23x2x2"},
                                            {"length_over_30_in", "size=31x2x2"},
                                            {"volume_over_2_cu_ft", "size=16x16x16"},
                                            {"live_animal_perishable", "trait=perishable"},
                                            {"nonstandard_characteristic", "trait=nonstandard"},
                                            {"hazmat_handling", "trait=hazmat"},
                                            {"sunday_holiday_delivery", "extra=sunday-delivery"}};
        eachCell("parcel_fees", [&](const QString &fee, int column) {
            const QString service =
                QStringList{"ground-advantage", "priority", "priority-express"}[(column - 1) / 2];
            const QString level = column % 2 == 1 ? "retail" : "commercial";
            if (causes.contains(fee))
                return lastCharge(causes[fee], service + u'@' + level);
            return stored(service + u'.' + level + ".fees", QString(fee).replace(u'_', u'-'),
                          "price");
        });
    }

    void cubic()
    {
        // A 12 by 12 inch base holds a cubic foot for every 12 inches of height.
        const auto terms = [](const QString &feet, int zone) {
            return QString("size=12x12x%1 zone=%2").arg(feet.toDouble() * 12).arg(zone);
        };
        for (const QString name : {"priority_mail_cubic", "ground_advantage_cubic"}) {
            const QString product = serviceId(name) + "@commercial";
            eachCell(name + "_estimated", [&](const QString &feet, int zone) {
                return total(terms(feet, zone), product);
            });
            const auto published = [&](const QString &feet, int zone) {
                const Quote answer = quote(terms(feet, zone));
                return priceOf(answer, product)->estimated() ? "none" : totalOf(answer, product);
            };
            if (has(name))
                eachCell(name, published);
            else
                compare(name, published("0.1", 1), {});
        }
    }

    /// `row` has the price in each group.
    void checkAbroad(const QString &country, const QString &terms, const QString &product,
                     const QStringList &row, const QString &group)
    {
        const Country found = m_desk.workspace.service.countries().find(country).value();
        compare("name", found.name, country);
        compare(country + u' ' + product + u' ' + terms,
                total("country=" + found.code + u' ' + terms, product),
                group.isEmpty() ? QString() : row[group.toInt()]);
    }

    /// Every row of each table, for one country, and the first weight past its limit.
    void parcelsAbroad(const QStringList &country, const QString &level)
    {
        const QString at = u'@' + level;
        for (const auto &[name, column] : {std::pair("priority_mail_express_international", 1),
                                           std::pair("priority_mail_international", 4)}) {
            const QString &limit = country[column + 1];
            for (const QStringList &row : rowsOf(name + (u'_' + level)))
                checkAbroad(country[0], "weight=" + row[0], serviceId(name) + at, row,
                            row[0].toDouble() <= limit.toDouble() ? country[column] : QString());
            checkAbroad(country[0], "weight=" + limit + ".001", serviceId(name) + at, {}, {});
        }
        for (const QStringList &row : rowsOf("international_flat_rate_" + level)) {
            const bool express = row[0].startsWith("pmei");
            checkAbroad(country[0], {},
                        (express ? "priority-express-international/" : "priority-international/")
                            + packagingId(row[0].section(u'_', 1)) + at,
                        row, country[express ? 3 : 6]);
        }
        for (const QStringList &row : rowsOf("first_class_package_international_" + level))
            checkAbroad(country[0], "weight=" + row[0] + "oz",
                        "first-class-package-international" + at, row, country[8]);
    }

    void lettersAbroad(const QStringList &country)
    {
        const QString product = "first-class-international";
        for (const QString shape : {"letter", "flat"}) {
            for (const QStringList &row : rowsOf("first_class_mail_international_" + shape + u's'))
                checkAbroad(country[0], "weight=" + row[0] + "oz shape=" + shape, product, row,
                            country[7]);
        }
        checkAbroad(country[0], "weight=1oz shape=postcard", product,
                    rowsOf("first_class_mail_international_other")[0], country[7]);
    }

    /// Some cells are of no known country, or above the weight limit of every one in their group.
    void storedAbroad(const QString &prefix, const QString &level)
    {
        const QString suffix = level == u"retail" ? "" : ".commercial";
        const auto whole = [&](const QString &file, const QString &table, const QString &unit) {
            eachCell(file, [&](const QString &row, int group) {
                return stored(prefix + table, row + unit, QString::number(group));
            });
        };
        for (const QString service :
             {"priority_mail_international", "priority_mail_express_international"})
            whole(service + u'_' + level, serviceId(service) + suffix, "lb");
        whole("first_class_package_international_" + level,
              "first-class-package-international" + suffix, "oz");
        whole("first_class_mail_international_letters", "first-class-international.letter", "oz");
        whole("first_class_mail_international_flats", "first-class-international.flat", "oz");
        eachCell("first_class_mail_international_other", [&](const QString &item, int group) {
            return stored(prefix + "first-class-international.other",
                          item == u"postcard" ? item : "nonmachinable", QString::number(group));
        });
        eachCell("international_flat_rate_" + level, [&](const QString &item, int group) {
            const QString service = item.startsWith("pmei") ? "priority-express-international"
                                                            : "priority-international";
            return stored(prefix + service + suffix + ".flat-rate",
                          packagingId(item.section(u'_', 1)), QString::number(group));
        });
    }

    const Desk &m_desk;
    QString m_date;
    Tariff m_tariff;
};

} // namespace

class TestPublishedPrices : public QObject
{
    Q_OBJECT

private slots:
    void init() { NEEDS_SHARED(); }

    void everyShippedCellIsThePublishedOne_data()
    {
        addRows({"edition"}, {{"2026-10-04"}, {"2027-01-17"}});
    }

    void everyShippedCellIsThePublishedOne()
    {
        QFETCH(QString, edition);
        const Desk desk;
        Comparison comparison(desk, edition);
        comparison.importable();
        comparison.others();
        QCOMPARE(comparison.mismatches, QStringList());
        QCOMPARE(comparison.filesRead.size(), sharedFiles("prices/" + edition).size());
        QVERIFY(comparison.cells > 9000);
    }

    void uspsFilesReproduceTheirEdition_data()
    {
        addRows({"edition"}, {{"2026-07-12"}, {"2026-10-04"}});
    }

    void uspsFilesReproduceTheirEdition()
    {
        QFETCH(QString, edition);
        Desk desk;
        const ImportTerms terms{QDate::fromString(edition, Qt::ISODate)};
        const QStringList files = sharedFiles("prices/official/" + edition);
        QCOMPARE(desk.workspace.prices.readPrices(files, terms).value().edition.tables.size(), 24);
        QCOMPARE(desk.importPrices(files, terms), "");
        Comparison comparison(desk, edition);
        comparison.importable();
        QCOMPARE(comparison.mismatches, QStringList());
        QVERIFY(comparison.cells > 4000);
    }

    void aprilsFilesAreRead()
    {
        Desk desk;
        QCOMPARE(desk.importPrices(sharedFiles("prices/official/2026-04-26"), {QDate(2026, 4, 26)}),
                 "");
        QCOMPARE(totalOf(desk.quote("weight=3 date=2026-05-01"), "priority"), "27.10");
    }

    void reportedLiveQuotesAreReproduced()
    {
        Desk desk;
        QCOMPARE(desk.importPrices(sharedFiles("prices/official/2026-07-12"), {QDate(2026, 7, 12)}),
                 "");
        QCOMPARE(totalOf(desk.quote("date=2026-08-16 zone=3 size=18x16x14 weight=30"),
                         "ground-advantage@commercial"),
                 "57.86");
        QCOMPARE(totalOf(desk.quote("date=2026-08-16 zone=3 size=20x18x18 weight=50"),
                         "ground-advantage@commercial"),
                 "74.63");
    }
};

TEST_SUITE(TestPublishedPrices)
#include "test_published_prices.moc"
