#include "core/export/labels/label_sheets.h"

#include "core/export/labels/label_format.h"
#include "core/export/wording.h"
#include "core/files/qt_text.h"
#include "core/model/text.h"

namespace kerfplan {

std::optional<QString> whyNoLabels(const LabelOptions& options, Count count)
{
    const std::optional<LabelFormat> format = labelFormatNamed(options.format);
    if (!format) {
        std::vector<std::string> names;
        for (const LabelFormat& known : labelFormats())
            names.push_back(known.name.toStdString());
        return toQt(translate("Output", "There is no label format \"%1\". Choose one of these: %2.")
                        .with(options.format.toStdString(), listOf(names, ", ")));
    }
    if (options.start < 1 || options.start > format->perPage())
        return toQt(translate("Output", "The first label must be at a place from 1 to %1.").with(format->perPage()));
    if (count == 0)
        return toQt(translate("Output", "There is nothing to label."));
    if (count > mostLabels) {
        return toQt(translate("Output", "That would be %1 labels, and the limit is %2. Choose a smaller range.")
                        .with(count, mostLabels));
    }
    return std::nullopt;
}

Pages labelSheets(const QString& title, const LabelOptions& options, Count count,
                  std::function<LabelFace(std::size_t)> faceOf)
{
    const LabelFormat format = *labelFormatNamed(options.format);
    const int skipped = options.start - 1;
    return {title, format.paper, (skipped + static_cast<int>(count) - 1) / format.perPage() + 1,
            [format, skipped, count, faceAt = std::move(faceOf)](QPainter& painter, int page) {
                for (int place = 0; place < format.perPage(); ++place) {
                    if (const int label = page * format.perPage() + place - skipped; label >= 0 && label < count)
                        paintLabel(painter, format.place(place), format.printable(), faceAt(label));
                }
            }};
}

} // namespace kerfplan
