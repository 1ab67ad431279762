#include "core/import/remembered.h"

#include "core/import/mapping/words.h"

#include <QCryptographicHash>
#include <QSettings>

namespace kerfplan::lists {
namespace {

constexpr std::array<std::pair<const char*, std::optional<bool> Choices::*>, 4> keptChoices{
    {{"cutSizes", &Choices::cutSizes},
     {"linesAreMaterials", &Choices::linesAreMaterials},
     {"blanksRepeat", &Choices::blanksRepeat},
     {"readsOtherTables", &Choices::readsOtherTables}}};

/// Empty for a list without headings, of which nothing tells that another is like it.
QString settingsKeyOf(const Mapping& mapping)
{
    QStringList headings;
    for (const Column& column : mapping.columns)
        headings << foldedWord(column.heading);
    while (!headings.isEmpty() && headings.back().isEmpty())
        headings.removeLast();
    if (headings.isEmpty())
        return {};
    headings << QString::number(static_cast<int>(mapping.subject)) << QString::number(mapping.axes());
    return "import/mappings/" + QCryptographicHash::hash(headings.join('|').toUtf8(), QCryptographicHash::Sha1).toHex();
}

} // namespace

void remember(const Mapping& mapping)
{
    const QString key = settingsKeyOf(mapping);
    if (key.isEmpty())
        return;
    QStringList columns;
    for (const Column& column : mapping.columns)
        columns << keyOf(column.field) + ':' + column.amountUnit;
    QSettings settings;
    settings.remove(key);
    settings.beginGroup(key);
    settings.setValue("columns", columns);
    settings.setValue("mark", static_cast<int>(mapping.choices.mark));
    settings.setValue("dates", static_cast<int>(mapping.choices.dates));
    if (mapping.choices.unitIsSure)
        settings.setValue("unit", QString::fromUtf8(symbolOf(mapping.unit)));
    for (const auto& [name, member] : keptChoices) {
        if (const std::optional<bool> value = mapping.choices.*member)
            settings.setValue(name, *value);
    }
}

void forget(const Mapping& mapping)
{
    if (const QString key = settingsKeyOf(mapping); !key.isEmpty())
        QSettings().remove(key);
}

bool recall(Mapping& mapping)
{
    const QString key = settingsKeyOf(mapping);
    QSettings settings;
    if (key.isEmpty() || !settings.contains(key + "/columns"))
        return false;
    settings.beginGroup(key);
    const QStringList columns = settings.value("columns").toStringList();
    for (int column = 0; column < std::min<qsizetype>(columns.size(), std::ssize(mapping.columns)); ++column) {
        const auto field = fieldWithKey(columns[column].section(':', 0, 0));
        if (field && suits(*field, mapping.subject, mapping.kind))
            mapping.correct(column, *field);
        if (const QString unit = columns[column].section(':', 1); !unit.isEmpty())
            mapping.columns[column].amountUnit = unit;
    }
    // A unit that this list states goes before the one that was chosen for another.
    if (const auto unit = unitWithSymbol(settings.value("unit").toString().toStdString()))
        mapping.unit = *unit;
    mapping.choices.unitIsGiven = mapping.choices.unitIsGiven || settings.contains("unit");
    if (const int mark = settings.value("mark").toInt();
        mark == static_cast<int>(DecimalMark::Point) || mark == static_cast<int>(DecimalMark::Comma))
        mapping.choices.mark = static_cast<DecimalMark>(mark);
    if (const int dates = settings.value("dates").toInt(); dates == 1 || dates == 2)
        mapping.choices.dates = static_cast<DateOrder>(dates);
    for (const auto& [name, member] : keptChoices) {
        if (settings.contains(name))
            mapping.choices.*member = settings.value(name).toBool();
    }
    return true;
}

} // namespace kerfplan::lists
