#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QLabel;
class QPushButton;
class QSplitter;
class QStackedLayout;
class QToolButton;

namespace kerfplan {

class PlanEditor;

/// Shows and edits the chosen solution's plan: every layout in an overview, and the selected one large.
class PlanPanel final : public QWidget {
    Q_OBJECT
public:
    explicit PlanPanel(Document& document, QWidget* parent = nullptr);

    /// Shows a solver's best plan so far, which may be null, in place of the chosen solution's. It cannot be edited.
    void showLive(std::shared_ptr<const Job> job, std::shared_ptr<const Plan> plan);
    void endLive();

    /// Lights this part's pieces everywhere; an empty id lights none. Sends no partPicked().
    void highlightPart(const QString& id);

    /// For a time chart: see edit::moveLayout(). One step that can be undone.
    void moveLayout(int layout, int machine, int place);
    void selectLayout(int layout);

signals:
    /// The user picked a piece of this part; the id is empty when they picked none.
    void partPicked(const QString& id);
    /// The user wants the job solved again, keeping the chosen solution's pinned and done layouts.
    void replanRequested();

private:
    QWidget* buildPlanPage();
    void refresh();
    void showOrders();
    void showTitle();

    const Document& m_document;
    PlanEditor* m_editor;
    QStackedLayout* m_pages;
    QLabel* m_empty;
    QWidget* m_controls = nullptr;
    QToolButton* m_overviewOnly = nullptr;
    QToolButton* m_byOrder = nullptr;
    QLabel* m_orders = nullptr;
    QLabel* m_cutMark = nullptr;
    QPushButton* m_replan = nullptr;
    QSplitter* m_splitter = nullptr;
    QLabel* m_title = nullptr;
    QWidget* m_trayRow = nullptr;
};

} // namespace kerfplan
