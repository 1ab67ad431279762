#include "core/import/tables/ptx.h"

#include "core/import/tables/delimited.h"

#include <QCoreApplication>
#include <QHash>
#include <QRegularExpression>

namespace kerfplan::lists {
namespace {

class PtxReader {
    Q_DECLARE_TR_FUNCTIONS(Import)
public:
    explicit PtxReader(const QString& text)
        : m_records(readDelimited(text, [](QStringView) { return QStringView(u","); }))
    {
        for (const Row& row : m_records.rows) {
            if (row.at(0).text == "HEADER")
                m_inches = row.at(3).text.toInt() == 1;
            else if (row.at(0).text == "JOBS")
                m_jobs.insert(row.at(1).text.toInt(), row.at(2).text);
            else if (row.at(0).text == "MATERIALS")
                m_materials.insert(keyAt(row, 2), &row);
            else if (row.at(0).text == "PARTS_INF")
                m_labels.insert(keyAt(row, 2), &row);
        }
    }

    std::vector<Table> read()
    {
        m_builder.startTable("Parts").axes = 2;
        m_builder.append({"Id", "Name", sized("Cut length"), sized("Cut width"), "Quantity", "Min quantity",
                          "Max quantity", "Grain", "Material", sized("Thickness"), "Order", "Edge Length 1",
                          "Edge Length 2", "Edge Width 1", "Edge Width 2"});
        forEach("PARTS_REQ", &PtxReader::partOf);
        m_builder.startTable("Stock").axes = 2;
        m_builder.append({"Id", sized("Length"), sized("Width"), "Quantity", "Price", "Material", sized("Thickness")});
        forEach("BOARDS", &PtxReader::boardOf);
        std::vector<Table> tables = m_builder.take();
        std::erase_if(tables, [](const Table& table) { return table.rows.size() == 1; });
        for (Table& table : tables) {
            for (Row& row : table.rows) {
                for (Cell& cell : row.cells)
                    cell.text.toDouble(&cell.number); // the format knows only the decimal point
            }
        }
        return tables;
    }

private:
    using Key = std::pair<int, int>; ///< a job, and an index within it

    static Key keyAt(const Row& row, int field) { return {row.at(1).text.toInt(), row.at(field).text.toInt()}; }
    QString sized(const QString& heading) const { return heading + (m_inches ? " (in)" : " (mm)"); }

    void forEach(const QString& record, QStringList (PtxReader::*textsOf)(const Row&) const)
    {
        for (const Row& row : m_records.rows) {
            if (row.at(0).text == record)
                m_builder.append((this->*textsOf)(row));
        }
    }

    /// Its name and its thickness.
    QStringList materialOf(const Row& row) const
    {
        const Row* material = m_materials.value(keyAt(row, 4));
        if (!material)
            throw Unreadable{tr("Line %1 names a material that the file does not list.").arg(row.number)};
        const QString& code = material->at(3).text;
        return {code.isEmpty() ? material->at(2).text : code, material->at(5).text};
    }

    QStringList partOf(const Row& row) const
    {
        static const Row noLabel;
        const Row& label = *m_labels.value(keyAt(row, 2), &noLabel);
        const QString& quantity = row.at(7).text;
        const auto bound = [&](qint64 margin) {
            return margin == 0 ? QString() : QString::number(std::max<qint64>(0, quantity.toInt() + margin));
        };
        const QString job = m_jobs.size() > 1 ? m_jobs.value(row.at(1).text.toInt()) : QString();
        const QString& grain = row.at(10).text;
        return QStringList{row.at(3).text,
                           label.at(3).text.isEmpty() ? row.at(3).text : label.at(3).text,
                           row.at(5).text,
                           row.at(6).text,
                           quantity,
                           bound(-static_cast<qint64>(row.at(9).text.toInt())),
                           bound(row.at(8).text.toInt()),
                           grain == "1"       ? "yes"
                               : grain == "2" ? "across"
                                              : grain}
        << materialOf(row) << (label.at(7).text.isEmpty() ? job : label.at(7).text) << label.at(8).text
        << label.at(9).text << label.at(10).text << label.at(11).text;
    }

    /// The file's cost is by the square metre or foot.
    QStringList boardOf(const Row& row) const
    {
        const double area = row.at(5).text.toDouble() * row.at(6).text.toDouble() / (m_inches ? 144 : 1e6);
        const double price = row.at(9).text.toDouble() * area;
        return QStringList{row.at(3).text, row.at(5).text, row.at(6).text,
                           row.at(7).text == "99999" ? QString() : row.at(7).text,
                           price > 0 ? QString::number(price, 'f', 2) : QString()}
        << materialOf(row);
    }

    Table m_records;
    TableBuilder m_builder;
    bool m_inches = false;
    QHash<int, QString> m_jobs;
    QHash<Key, const Row*> m_materials;
    QHash<Key, const Row*> m_labels;
};

} // namespace

bool isPtx(const QString& text)
{
    static const QRegularExpression part(R"((^|[\r\n]) *"?PARTS_REQ"? *,)");
    return text.contains(u"PARTS_REQ") && text.contains(part);
}

std::vector<Table> readPtx(const QString& text)
{
    return PtxReader(text).read();
}

} // namespace kerfplan::lists
