#include "ui/importing/price_list.h"

#include "core/import/list_file.h"
#include "ui/files/questions.h"
#include "ui/importing/import_actions.h"
#include "ui/importing/import_dialog.h"

#include <QFileInfo>

namespace kerfplan {

std::optional<Job> askForPriceList(QWidget* parent, Kind kind, Unit unit)
{
    const QString title = ImportActions::tr("Import a price list");
    const QString path = ImportActions::askForList(parent, title);
    if (path.isEmpty())
        return std::nullopt;
    auto [tables, errors] = lists::openTables(path);
    if (!tables) {
        showWarning(parent, ImportActions::tr("Nothing was imported from %1.").arg(QFileInfo(path).fileName()), errors);
        return std::nullopt;
    }
    ListDraft draft({.kind = kind, .unit = unit}, readWholeFile(path).value.value_or(QByteArray()), std::move(*tables),
                    lists::Subject::Prices);
    ImportDialog dialog(draft, {}, parent);
    dialog.setWindowTitle(title);
    return dialog.exec() == QDialog::Accepted ? std::optional(dialog.takeJob()) : std::nullopt;
}

} // namespace kerfplan
