#include "core/import/tables/xls_records.h"

#include "core/import/tables/compound_file.h"

#include <QHash>

#include <bit>

namespace kerfplan::lists {
namespace {

enum class Record : quint16 {
    Formula = 0x6,
    End = 0xa,
    Dates1904 = 0x22,
    Password = 0x2f,
    Columns = 0x7d,
    Sheet = 0x85,
    PackedNumbers = 0xbd,
    RichText = 0xd6,
    Style = 0xe0,
    Merges = 0xe5,
    SharedText = 0xfd,
    Number = 0x203,
    Text = 0x204,
    FlagOrError = 0x205,
    FormulaText = 0x207,
    Row = 0x208,
    PackedNumber = 0x27e,
    Format = 0x41e,
    Begin = 0x809,
};

double unpacked(quint32 packed)
{
    const double value = (packed & 2) != 0 ? static_cast<qint32>(packed) >> 2
                                           : std::bit_cast<double>(static_cast<quint64>(packed & ~3U) << 32);
    return (packed & 1) != 0 ? value / 100 : value;
}

Cell flagOrError(quint8 value, bool error)
{
    static const QHash<int, QString> errors{{0x00, "#NULL!"}, {0x07, "#DIV/0!"}, {0x0f, "#VALUE!"},
                                            {0x17, "#REF!"},  {0x1d, "#NAME?"},  {0x24, "#NUM!"}};
    if (error)
        return {.text = errors.value(value, "#N/A"), .error = true};
    return {.text = value == 0 ? "false" : "true"};
}

class RecordReader {
public:
    explicit RecordReader(const QByteArray& stream)
        : m_stream(stream)
    {
    }

    XlsRecords read()
    {
        constexpr quint16 excel97 = 0x600;
        m_unicode = numberAt<quint16>(m_stream, 4) == excel97;
        walk(0, [this](Record type) { takeGlobal(type); });
        for (std::size_t index = 0; index < m_starts.size(); ++index)
            walk(m_starts[index], [&](Record type) { takeInSheet(type, m_records.sheets[index]); });
        return std::move(m_records);
    }

private:
    /// Visits the records from a Begin to its End, but for those of the charts between them.
    void walk(qint64 at, const std::function<void(Record)>& visit)
    {
        int depth = 0;
        do {
            const Record type{numberAt<quint16>(m_stream, at)};
            const qint64 size = numberAt<quint16>(m_stream, at + 2);
            m_walked += 4 + size;
            if (std::max(at + 4 + size, m_walked) > m_stream.size() || (depth == 0 && type != Record::Begin))
                throw damagedWorkbook();
            m_data = QByteArrayView(m_stream).sliced(at + 4, size);
            depth += type == Record::Begin ? 1 : type == Record::End ? -1 : 0;
            if (depth == 1)
                visit(type);
            at += 4 + size;
        } while (depth > 0);
    }

    int word(qint64 at) const { return numberAt<quint16>(m_data, at); }
    quint8 byte(qint64 at) const { return numberAt<quint8>(m_data, at); }
    double real(qint64 at) const { return std::bit_cast<double>(numberAt<quint64>(m_data, at)); }

    QString text(qint64 at, qint64 length) const
    {
        const qint64 width = m_unicode && length > 0 && (byte(at++) & 1) != 0 ? 2 : 1;
        QString read;
        for (; read.size() < length && at + width <= m_data.size(); at += width)
            read += QChar(width == 2 ? word(at) : byte(at));
        return read;
    }

    void takeGlobal(Record type)
    {
        if (type == Record::Password)
            throw damagedWorkbook();
        if (type == Record::Dates1904 && word(0) == 1) {
            m_records.dayZero = QDate(1904, 1, 1);
        } else if (type == Record::Format) {
            m_custom.insert(word(0), NumberFormat(word(0), m_unicode ? text(4, word(2)) : text(3, byte(2))));
        } else if (type == Record::Style) {
            m_styles << word(2);
        } else if (type == Record::Sheet && byte(5) == 0) {
            m_starts.push_back(numberAt<quint32>(m_data, 0));
            m_records.sheets.push_back({.hidden = (byte(4) & 3) != 0});
        }
    }

    Cell number(double value, int style) const
    {
        const int id = m_styles.value(style);
        return m_custom.value(id, NumberFormat(id)).cellOf(value, m_records.dayZero);
    }

    /// A text result follows in a record of its own.
    Cell formulaResult() const
    {
        if (word(12) != 0xffff)
            return number(real(6), word(4));
        return byte(6) == 1 || byte(6) == 2 ? flagOrError(byte(8), byte(6) == 2) : Cell();
    }

    void takeInSheet(Record type, XlsSheet& sheet)
    {
        const auto place = [this] { return std::pair(word(0), word(2)); };
        switch (type) {
        case Record::SharedText:
        case Record::Text:
        case Record::RichText:
            sheet.cells[place()].reset();
            break;
        case Record::Number:
            sheet.cells[place()] = number(real(6), word(4));
            break;
        case Record::PackedNumber:
        case Record::PackedNumbers:
            for (int index = 0; 10 + 6 * index <= m_data.size(); ++index) {
                sheet.cells[{word(0), word(2) + index}] =
                    number(unpacked(numberAt<quint32>(m_data, 6 + 6 * index)), word(4 + 6 * index));
            }
            break;
        case Record::FlagOrError:
            sheet.cells[place()] = flagOrError(byte(6), byte(7) != 0);
            break;
        case Record::Formula:
            sheet.cells[m_formula = place()] = formulaResult();
            break;
        case Record::FormulaText:
            sheet.cells[m_formula] = Cell{.text = text(2, word(0))};
            break;
        case Record::Row:
            if ((byte(12) & 0x20) != 0)
                sheet.hiddenRows << word(0);
            break;
        case Record::Columns:
            if ((byte(8) & 1) != 0)
                sheet.hiddenColumns.push_back(place());
            break;
        case Record::Merges:
            for (int index = 0; index < word(0); ++index)
                sheet.merges.push_back({word(2 + 8 * index), word(6 + 8 * index), word(4 + 8 * index)});
            break;
        default:
            break;
        }
    }

    const QByteArray& m_stream;
    QByteArrayView m_data; ///< of the record in hand
    qint64 m_walked = 0; ///< bytes: more than the stream has means that sheets overlap
    bool m_unicode = true;
    QHash<int, NumberFormat> m_custom;
    QList<int> m_styles; ///< the id of each one's format
    std::vector<qint64> m_starts;
    std::pair<int, int> m_formula;
    XlsRecords m_records;
};

} // namespace

XlsRecords readXlsRecords(const QByteArray& stream)
{
    return RecordReader(stream).read();
}

} // namespace kerfplan::lists
