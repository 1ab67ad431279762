#pragma once

#include "tests/ui/typing.h"
#include "ui/results/report_view.h"
#include "ui/results/result_panel.h"
#include "ui/window/main_window.h"

#include <QAbstractButton>
#include <QAbstractItemModelTester>
#include <QAction>
#include <QLabel>

namespace kerfplan::test {

/// The real window on show, with the models of its reports under Qt's tester.
struct WindowRig {
    WindowRig()
    {
        for (ReportModel* model : window.findChildren<ReportModel*>())
            testers.push_back(std::make_unique<QAbstractItemModelTester>(model));
        window.show();
        QVERIFY(QTest::qWaitForWindowActive(&window));
    }

    explicit WindowRig(const Job& job)
        : WindowRig()
    {
        document().reset({.job = job});
    }

    Document& document() { return window.document(); }
    bool isBusy() { return window.solving().runner().isBusy(); }
    QString verdict() const { return child<QLabel>("verdict").text(); }

    template <typename Child>
    Child& child(const QString& name = {}) const
    {
        return *window.findChild<Child*>(name);
    }

    void trigger(const QString& action) const { child<QAction>(action).trigger(); }

    void click(const QString& text) const
    {
        for (QAbstractButton* button : window.findChildren<QAbstractButton*>()) {
            if (button->text() == text && button->isVisible())
                return QTest::mouseClick(button, Qt::LeftButton);
        }
        QFAIL(qPrintable("No button says " + text));
    }

    void waitForIdle() { QTRY_VERIFY_WITH_TIMEOUT(!isBusy(), 150'000); }

    /// With a budget of work, so that it ends soon on any machine.
    void solveBriefly()
    {
        window.solving().solve({{.seconds = 60, .iterations = 100, .threads = 1}}, true);
        waitForIdle();
    }

    ReportView& report(ResultPanel::Page page) const
    {
        child<ResultPanel>().showPage(page);
        const QList<ReportView*> views = window.findChildren<ReportView*>();
        return **std::ranges::find_if(views, &QWidget::isVisible);
    }

    QString cell(ResultPanel::Page page, int row, const QString& title) const
    {
        const QAbstractItemModel& model = *report(page).model();
        for (int column = 0; column < model.columnCount(); ++column) {
            if (model.headerData(column, Qt::Horizontal) == title)
                return model.index(row, column).data().toString();
        }
        return "no such column";
    }

    MainWindow window;
    std::vector<std::unique_ptr<QAbstractItemModelTester>> testers;
};

} // namespace kerfplan::test
