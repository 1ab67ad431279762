#include "ui/importing/reading_bar.h"

#include "core/import/mapping/encoding.h"
#include "ui/files/questions.h"

#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>

namespace kerfplan {
namespace {

constexpr std::array marksOnOffer{DecimalMark::Unknown, DecimalMark::Point, DecimalMark::Comma};

} // namespace

ReadingBar::ReadingBar(ListDraft& draft, QWidget* parent)
    : QWidget(parent)
    , m_draft(draft)
    , m_grid(new QGridLayout(this))
    , m_header(new QSpinBox)
{
    m_grid->setContentsMargins({});
    m_grid->setVerticalSpacing(2);
    QStringList sheets;
    for (const lists::Table& table : draft.tables())
        sheets << table.name;
    QStringList units;
    for (const std::string_view symbol : unitSymbols)
        units << QString::fromUtf8(symbol);
    QStringList encodings = lists::commonEncodings();
    if (!encodings.contains(draft.table().guessedEncoding))
        encodings.prepend(draft.table().guessedEncoding);

    m_subject = addChoice("subject", tr("&List of"), {tr("Parts"), tr("Stock")},
                          [this](int index) { m_draft.setSubject(static_cast<lists::Subject>(index)); });
    m_kind = addChoice("kind", tr("&Cut from"), {tr("Bars and rolls"), tr("Sheets"), tr("Blocks")},
                       [this](int index) { m_draft.setKind(static_cast<Kind>(index)); });
    m_sheet = addChoice("sheet", tr("&Worksheet"), sheets, [this](int index) { m_draft.setTable(index); });
    addField("header", tr("&Header row"), m_header);
    m_unit = addChoice("unit", tr("&Unit"), units, [this](int index) {
        m_draft.correct([=](lists::Mapping& mapping) { mapping.correctUnit(static_cast<Unit>(index)); });
    });
    m_mark = addChoice("mark", tr("&Decimal mark"), {tr("Automatic"), "1,200.5", "1.200,5"}, [this](int index) {
        m_draft.correct([=](lists::Mapping& mapping) { mapping.choices.mark = marksOnOffer[index]; });
    });
    m_dates =
        addChoice("dates", tr("Dat&es"), {tr("Automatic"), tr("Day first"), tr("Month first")}, [this](int index) {
            m_draft.correct(
                [=](lists::Mapping& mapping) { mapping.choices.dates = static_cast<lists::DateOrder>(index); });
        });
    m_encoding = addChoice("encoding", tr("Enc&oding"), encodings, [this](int index) {
        if (const QStringList errors = m_draft.setEncoding(m_encoding->itemText(index)); !errors.isEmpty())
            showWarning(this, errors.first(), errors.mid(1));
    });
    m_recalled = new QPushButton(tr("For&get"));
    m_recalled->setAutoDefault(false);
    connect(m_recalled, &QPushButton::clicked, &draft, &ListDraft::forgetCorrections);
    addField("forget", tr("Read as you corrected it before"), m_recalled);
    m_grid->setColumnStretch(m_grid->columnCount(), 1);

    m_header->setSpecialValueText(tr("None"));
    m_header->setKeyboardTracking(false);
    connect(m_header, &QSpinBox::valueChanged, &draft, &ListDraft::setHeaderRow);
    connect(&draft, &ListDraft::wasRead, this, &ReadingBar::refresh);
    refresh();
}

QComboBox* ReadingBar::addChoice(const char* name, const QString& label, const QStringList& choices,
                                 const std::function<void(int)>& choose)
{
    auto* box = new QComboBox;
    box->addItems(choices);
    connect(box, &QComboBox::activated, this, choose);
    addField(name, label, box);
    return box;
}

void ReadingBar::addField(const char* name, const QString& label, QWidget* field)
{
    const int column = m_grid->count() / 2;
    auto* caption = new QLabel(label);
    caption->setBuddy(field);
    field->setObjectName(name);
    m_grid->addWidget(caption, 0, column);
    m_grid->addWidget(field, 1, column);
}

void ReadingBar::setFieldVisible(QWidget* field, bool visible)
{
    m_grid->itemAt(m_grid->indexOf(field) - 1)->widget()->setVisible(visible);
    field->setVisible(visible);
}

void ReadingBar::refresh()
{
    const lists::Mapping& mapping = m_draft.mapping();
    m_subject->setCurrentIndex(static_cast<int>(mapping.subject));
    m_kind->setCurrentIndex(static_cast<int>(mapping.kind));
    m_sheet->setCurrentIndex(static_cast<int>(m_draft.tableIndex()));
    m_unit->setCurrentIndex(static_cast<int>(mapping.unit));
    m_mark->setCurrentIndex(
        static_cast<int>(std::ranges::find(marksOnOffer, mapping.choices.mark) - marksOnOffer.begin()));
    m_dates->setCurrentIndex(static_cast<int>(mapping.choices.dates));
    m_encoding->setCurrentText(m_draft.table().guessedEncoding);
    const QSignalBlocker quiet(m_header);
    m_header->setRange(0, m_draft.table().rows.back().number);
    m_header->setValue(m_draft.headerRow());

    setFieldVisible(m_subject, m_draft.joinsAJob());
    setFieldVisible(m_recalled, m_draft.wasRecalled());
    setFieldVisible(m_kind, m_draft.jobIsBlank());
    setFieldVisible(m_sheet, m_draft.tables().size() > 1);
    setFieldVisible(m_dates, mapping.has(lists::Field::Due));
    setFieldVisible(m_encoding, !m_draft.table().guessedEncoding.isEmpty());
}

} // namespace kerfplan
