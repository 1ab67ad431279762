#pragma once

#include "ui/tables/job_table_view.h"

#include <QTimer>

class QLineEdit;
class QSplitter;
class QTabWidget;
class QToolButton;

namespace kerfplan {

class ProblemsPanel;
class RulesForm;

/// All of the job: its tables, its rules, and what is wrong with it.
class JobPanel final : public QWidget {
    Q_OBJECT
public:
    enum class Page { Parts, Stock, Machines, Tapes, TrimCost, Rules };

    explicit JobPanel(Document& document, QWidget* parent = nullptr);

    void setAdvanced(bool advanced);
    void showPage(Page page);
    void showPart(const QString& id);

    /// If the job cannot be solved as it stands, leads to the first reason.
    bool leadToBlockingProblem();

    /// Any page but the rules.
    JobTableView& table(Page page) const { return *m_tables[static_cast<std::size_t>(page)]; }

    /// Cut, copy, paste and the like, for the table that has the focus or had it last.
    const QList<QAction*>& editActions() const { return m_editActions; }

    /// Between the upper and the lower tables.
    QSplitter& splitter() const { return *m_splitter; }

    /// The width at which the parts, and the other tables that have rows, show all their columns.
    int wantedWidth() const;

signals:
    void wantedWidthChanged();
    /// Empty when the cursor is on no part.
    void partPicked(const QString& id);
    void listPasted(const QString& text);

private:
    void makeTabs();
    void makeActions();
    void addOwnColumn();
    void showTabs();
    void showPresets();
    void check(bool forSolving);
    CellPlace placeOf(const Problem& problem) const;
    void lead(const CellPlace& place);
    void reveal(QWidget* widget);

    Document& m_document;
    std::array<JobTableView*, 5> m_tables{};
    JobTableView* m_lastFocused = nullptr;
    RulesForm* m_basics;
    RulesForm* m_rules;
    QTabWidget* m_upper;
    QTabWidget* m_lower;
    QSplitter* m_splitter;
    QLineEdit* m_filter;
    QToolButton* m_presets;
    std::array<QMenu*, 2> m_presetMenus{}; ///< stock, machines
    ProblemsPanel* m_problems;
    QList<QAction*> m_editActions;
    QTimer m_checkSoon;
    bool m_advanced = false;
};

} // namespace kerfplan
