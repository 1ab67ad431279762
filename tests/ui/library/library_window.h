#pragma once

#include "core/store/library/keeping.h"
#include "core/store/shop_files.h"
#include "tests/support/jobs.h"
#include "ui/document/document.h"
#include "ui/library/library_actions.h"

#include <QAction>
#include <QSettings>
#include <QTemporaryDir>
#include <QWidget>

namespace kerfplan::test {

/// While it lives, the chosen library is an empty one that no other test sees.
class OwnLibrary {
public:
    OwnLibrary()
    {
        const Rack rack(m_folder.filePath("rack.sqlite"));
        if (const auto error = rack.create())
            qFatal("%s", qPrintable(*error));
        chooseRack(rack);
        QSettings().remove("library");
    }

    ~OwnLibrary()
    {
        for (const char* group : {"rack", "library", "presets"})
            QSettings().remove(group);
    }

    Q_DISABLE_COPY_MOVE(OwnLibrary)

    QString pathOf(const QString& name) const { return m_folder.filePath(name); }

private:
    QTemporaryDir m_folder;
};

inline Job pricedKitchen(double price = 40)
{
    return {.kerf = 4_mm,
            .stock = {{.id = "MDF", .size = mm(2800, 2070), .cost = price, .material = "MDF 18"}},
            .parts = {{.id = "side", .size = mm(720, 560), .material = "MDF 18"}},
            .machines = {{.id = "Beam saw", .costPerHour = 60}},
            .trade = Trade::Panels};
}

inline void keepKitchenAt(double price)
{
    if (const auto error = chosenLibrary().change([&](Library& library) { keepJob(library, pricedKitchen(price)); }))
        qFatal("%s", qPrintable(*error));
}

/// A window with nothing but its library.
struct LibraryWindow {
    Document document;
    QWidget widget;
    LibraryActions library{document, &widget};

    explicit LibraryWindow(const Job& job) { document.reset({.job = job}); }

    void trigger(const char* action) const { library.findChild<QAction*>(action)->trigger(); }
};

} // namespace kerfplan::test
