#pragma once

#include "tests/ui/keyed.h"
#include "tests/ui/typing.h"
#include "ui/document/job_edits.h"
#include "ui/tables/job_panel.h"
#include "ui/tables/problems_panel.h"

#include <QAbstractItemModelTester>
#include <QAction>

namespace kerfplan::test {

/// A job panel on show with the cursor in its parts, and every one of its models under Qt's tester.
struct JobPanelRig {
    using Page = JobPanel::Page;

    explicit JobPanelRig(const Job& start)
    {
        document.reset({.job = start});
        for (JobTableView* view : panel.findChildren<JobTableView*>()) {
            testers.push_back(std::make_unique<QAbstractItemModelTester>(&view->rows()));
            testers.push_back(std::make_unique<QAbstractItemModelTester>(view->model()));
        }
        panel.resize(1000, 700);
        panel.show();
        QVERIFY(QTest::qWaitForWindowActive(&panel));
        panel.showPage(Page::Parts);
    }

    const Job& job() const { return document.job(); }
    JobTableView& parts() const { return panel.table(Page::Parts); }
    ProblemsPanel& problems() const { return *panel.findChild<ProblemsPanel*>(); }

    int column(Page page, const QString& title) const
    {
        const std::vector<Column>& columns = panel.table(page).rows().table().columns;
        return static_cast<int>(std::ranges::find(columns, title, &Column::title) - columns.begin());
    }

    /// Into the table, or into the form if the field is there.
    void type(Page page, int row, const QString& title, const char* keys)
    {
        panel.lead(panel.table(page).rows().placeOf(row, column(page, title)));
        if (QApplication::focusWidget()->inherits("QLineEdit"))
            pressKey(Qt::Key_A, Qt::ControlModifier);
        typeKeys(keys);
    }

    void selectRows(int first, int last) const
    {
        parts().goTo(first, 0);
        for (int row = first; row < last; ++row)
            pressKey(Qt::Key_Down, Qt::ShiftModifier);
        QCoreApplication::processEvents();
    }

    /// Whether a form shows an editor for the field.
    bool offers(const char* field) const
    {
        QCoreApplication::processEvents();
        return std::ranges::any_of(panel.findChildren<QWidget*>(field), &QWidget::isVisible);
    }

    void trigger(const char* action) const { panel.findChild<QAction*>(action)->trigger(); }

    void typeRule(const char* field, const char* keys) const
    {
        panel.findChild<QWidget*>(field)->setFocus();
        pressKey(Qt::Key_A, Qt::ControlModifier);
        typeKeys(keys);
    }

    /// A column of the parts as the user sees it, without the blank row.
    QStringList shown(const QString& title) const
    {
        QStringList texts;
        for (int row = 0; row + 1 < parts().model()->rowCount(); ++row)
            texts << parts().model()->index(row, column(Page::Parts, title)).data().toString();
        return texts;
    }

    Document document;
    JobPanel panel{document};
    std::vector<std::unique_ptr<QAbstractItemModelTester>> testers;
};

} // namespace kerfplan::test
