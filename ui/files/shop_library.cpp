#include "ui/files/shop_library.h"

#include "core/json/job_json.h"
#include "core/model/rules.h"
#include "core/store/library/keeping.h"
#include "core/store/shop_files.h"
#include "ui/document/job_edits.h"
#include "ui/files/questions.h"

#include <QCoreApplication>
#include <QFileDialog>
#include <QSettings>

namespace kerfplan {
namespace {

struct ShopLibrary {
    Q_DECLARE_TR_FUNCTIONS(ShopLibrary)
};

/// Each preset is a job of one stock or one machine. Stock comes first.
std::vector<Job> presetsIn(const QSettings& settings)
{
    std::vector<Job> presets;
    for (const QString key : {"presets/stock%1d", "presets/machines%1d"}) {
        for (int axes = 1; axes <= 3; ++axes) {
            for (const QString& json : settings.value(key.arg(axes)).toStringList()) {
                if (std::optional<Job> preset = readJob(json.toUtf8()).value)
                    presets.push_back(std::move(*preset));
            }
        }
    }
    return presets;
}

void keepPreset(Library& library, Job preset)
{
    Job usual = newJob(preset.kind);
    if (isImperial(usual.unit) == isImperial(preset.unit))
        usual.unit = preset.unit;
    const Job& section = sectionFor(library, usual);
    preset.trade = section.trade;
    // A machine's list named the stock of its job. Where none of that is kept, it took all.
    for (Machine& machine : preset.machines) {
        if (machine.stock)
            std::erase_if(*machine.stock, [&](const std::string& id) {
                return std::ranges::count(section.stock, id, &Stock::id) == 0;
            });
        if (machine.stock && machine.stock->empty())
            machine.stock.reset();
    }
    keepBeside(library, preset);
}

/// The presets stay in the settings, where an older Kerfplan still finds them.
void takeOverPresets(const LibraryFile& file)
{
    constexpr const char* takenOverKey = "presets/takenOver";
    QSettings settings;
    if (settings.value(takenOverKey).toBool())
        return;
    const std::vector<Job> presets = presetsIn(settings);
    const auto keepAll = [&](Library& library) {
        for (const Job& preset : presets)
            keepPreset(library, preset);
    };
    if (!presets.empty() && !file.change(keepAll))
        settings.setValue(takenOverKey, true);
}

} // namespace

Result<Library> readShopLibrary()
{
    const LibraryFile file = chosenLibrary();
    takeOverPresets(file);
    return file.read();
}

Library shopLibrary()
{
    return readShopLibrary().value.value_or(Library());
}

bool changeShopLibrary(QWidget* window, const std::function<void(Library&)>& edit)
{
    const std::optional<QString> error = chosenLibrary().change(edit);
    if (error)
        showWarning(window, ShopLibrary::tr("The library was not changed."), {*error});
    return !error;
}

std::optional<Library> askForLibraryFile(QWidget* window)
{
    QFileDialog dialog(window, ShopLibrary::tr("Choose a library, or name a new file for this one"),
                       chosenLibrary().path(), ShopLibrary::tr("Libraries") + " (*.sqlite)");
    dialog.setDefaultSuffix("sqlite");
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;
    const LibraryFile file(dialog.selectedFiles().value(0), WhenMissing::StartEmpty);
    std::optional<QString> error;
    if (QFileInfo(file.path()).size() == 0)
        error = file.change([inUse = shopLibrary()](Library& library) { library = inUse; });
    const Result<Library> read = error ? Result<Library>{.errors = {*error}} : file.read();
    if (read.value)
        chooseLibrary(file);
    else
        showWarning(window, ShopLibrary::tr("The library cannot be opened."), read.errors);
    return read.value;
}

} // namespace kerfplan
