#include "core/export/machines/machine_text.h"

#include "core/files/qt_text.h"
#include "core/model/rules.h"
#include "core/model/text.h"

#include <QHash>

namespace kerfplan {

QByteArray machineSafe(const std::string& text)
{
    static const QHash<QChar, const char*> spelled{{u'ß', "ss"}, {u'æ', "ae"}, {u'Æ', "AE"}, {u'œ', "oe"}, {u'Œ', "OE"},
                                                   {u'ø', "o"},  {u'Ø', "O"},  {u'ł', "l"},  {u'Ł', "L"},  {u'đ', "d"},
                                                   {u'Đ', "D"},  {u'×', "x"},  {u'–', "-"},  {u'−', "-"},  {u'⁄', "/"},
                                                   {u',', " "},  {u';', " "},  {u'"', ""}};
    QByteArray safe;
    for (const QChar character : toQt(text).normalized(QString::NormalizationForm_KD)) {
        if (const char* spelling = spelled.value(character))
            safe += spelling;
        else if (character.isSpace())
            safe += ' ';
        else if (character > ' ' && character <= '~')
            safe += character.toLatin1();
    }
    // These files get opened in spreadsheets too, where such a start makes a formula.
    safe = safe.simplified();
    return !safe.isEmpty() && QByteArray("=+-@").contains(safe.front()) ? '_' + safe : safe;
}

QByteArray machineNumber(double number, int decimals)
{
    QByteArray text = QByteArray::number(number, 'f', decimals);
    while (text.contains('.') && (text.endsWith('0') || text.endsWith('.')))
        text.chop(1);
    return text == "-0" ? "0" : text;
}

Result<std::vector<std::size_t>> layoutsForMachine(const Job& job, const Plan& plan, const ExportOptions& options,
                                                   const Edition& edition)
{
    if (options.machine && std::ranges::count(job.machines, *options.machine, &Machine::id) == 0)
        return {.errors = {toQt(translate("Output", "The job has no machine \"%1\".").with(*options.machine))}};
    if (edition.isFinished() && !options.wholePlan)
        return {.errors = {toQt(translate("Output", "This plan is already cut."))}};
    std::vector<std::size_t> layouts;
    for (std::size_t index = 0; index < plan.layouts.size(); ++index) {
        const Layout& layout = plan.layouts[index];
        if (edition.runsOf(layout) > 0 && (!options.machine || machinesOf(job)[layout.machine].id == *options.machine))
            layouts.push_back(index);
    }
    if (layouts.empty())
        return {.errors = {toQt(translate("Output", "There is nothing left to cut."))}};
    return {.value = std::move(layouts)};
}

} // namespace kerfplan
