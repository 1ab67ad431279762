#pragma once

#include "ui/tables/job_table_view.h"

#include <QTimer>

class QLineEdit;
class QSplitter;
class QTabWidget;

namespace kerfplan {

class DetailsPane;
class FieldForm;
class ProblemsPanel;

/// All of the job: its tables, its rules, and what is wrong with it.
class JobPanel final : public QWidget {
    Q_OBJECT
public:
    enum class Page { Parts, Lists, Stock, Machines, Materials, Tapes, TrimCost, Rules };
    enum class Scope {
        Job,
        Shop, ///< what a shop keeps from job to job: no parts, lists or name
    };

    explicit JobPanel(Document& document, Scope scope = Scope::Job, QWidget* parent = nullptr);
    ~JobPanel() override;

    void setAdvanced(bool advanced);
    void showPage(Page page);
    void showPart(const QString& id);

    /// Puts the cursor on a field, in its table or its form.
    void lead(const CellPlace& place);

    /// If the job cannot be solved as it stands, leads to the first reason.
    bool leadToBlockingProblem();

    /// Any page but the rules.
    JobTableView& table(Page page) const { return *m_tables[static_cast<std::size_t>(page)]; }

    /// Cut, copy, paste and the like, for the table that has the focus or had it last.
    const QList<QAction*>& editActions() const { return m_editActions; }

    /// Checkable: the form beside the tables.
    QAction* detailsAction() const { return m_showDetails; }

    /// Joins the shop's library to the tables: a menu beside the stock's tabs, a line above all, and its names.
    void setLibrary(QMenu* menu, QWidget* offer, const Supplies& supplies);

    /// Between the upper and the lower tables.
    QSplitter& splitter() const { return *m_splitter; }

    /// The width at which the parts and the table below them show all their columns, without the details.
    int wantedWidth() const;
    /// 0 while they are closed.
    int detailsWidth() const;

signals:
    void wantedWidthChanged();
    /// Empty when the cursor is on no part.
    void partPicked(const QString& id);
    void listPasted(const QString& text);
    void moreListsWanted();
    void listToBeReplaced(const QString& id);

private:
    void makeTabs();
    QWidget* makeCorner();
    QWidget* makeListsPage();
    void connectTables();
    void followTable(JobTableView& view);
    void showTabs();
    void check(bool forSolving);
    CellPlace placeOf(const Problem& problem) const;
    void reveal(QWidget* widget);

    // job_panel_actions.cpp
    void makeActions();
    QAction* addTableAction(const QString& text, const QKeySequence& keys,
                            const std::function<void(JobTableView*)>& act);
    void addOwnColumn();
    void changeFronts(bool match);
    void drawDefects();

    Document& m_document;
    Scope m_scope;
    JobTableModel m_rules;
    std::array<JobTableView*, 7> m_tables{};
    JobTableView* m_lastFocused = nullptr;
    FieldForm* m_basicsForm;
    FieldForm* m_rulesForm;
    QTabWidget* m_upper;
    QTabWidget* m_lower;
    QSplitter* m_splitter;
    QLineEdit* m_filter;
    DetailsPane* m_details;
    QAction* m_showDetails;
    ProblemsPanel* m_problems;
    QList<QAction*> m_editActions;
    QTimer m_checkSoon;
    bool m_advanced = false;
};

} // namespace kerfplan
