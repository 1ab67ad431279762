#include "core/export/labels/offcut_labels.h"

#include "core/export/labels/label_sheets.h"
#include "core/files/qt_text.h"
#include "core/model/text.h"

namespace kerfplan {
namespace {

/// As its plan's cut list named it: "3-R1" for "K7M2QXA-3-2-R1". Any other id stays whole.
std::string shortNameOf(const std::string& id)
{
    const QStringList parts = toQt(id).split('-');
    return parts.size() == 4 ? (parts[1] + '-' + parts[3]).toStdString() : id;
}

LabelFace rackFaceOf(const OffcutLabel& offcut)
{
    return {.id = offcut.id,
            .key = shortNameOf(offcut.id),
            .name = translate("Output", "Offcut"),
            .size = offcut.size,
            .details = {offcut.material,
                        offcut.place.empty() ? "" : translate("Output", "Place: %1").with(offcut.place), offcut.note},
            .grain = offcut.grain};
}

} // namespace

Result<Pages> offcutLabelPages(std::vector<OffcutLabel> offcuts, const LabelOptions& options)
{
    const Count count = std::ssize(offcuts);
    if (const auto refusal = whyNoLabels(options, count))
        return {.errors = {*refusal}};
    constexpr std::size_t longestId = 200; // bytes: a denser QR code cannot be read from a label
    for (const OffcutLabel& offcut : offcuts) {
        if (offcut.id.size() > longestId) {
            return {.errors = {toQt(translate("Output", "The id \"%1\" is too long for a label.").with(offcut.id))}};
        }
    }
    const auto shared = std::make_shared<const std::vector<OffcutLabel>>(std::move(offcuts));
    return {.value = labelSheets(toQt(translate("Output", "Labels")), options, count,
                                 [shared](std::size_t label) { return rackFaceOf((*shared)[label]); })};
}

} // namespace kerfplan
