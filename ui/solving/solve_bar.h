#pragma once

#include "ui/solving/solving.h"

#include <QElapsedTimer>
#include <QWidget>

class QComboBox;
class QLabel;
class QProgressBar;
class QPushButton;
class QToolButton;

namespace kerfplan {

/// The Solve button with its efforts, progress and Stop, and the actions behind them.
class SolveBar final : public QWidget {
    Q_OBJECT
public:
    /// `jobIsReady` is asked before each solve, and shows the user what is in the way.
    SolveBar(Document& document, Solving& solving, std::function<bool()> jobIsReady, QWidget* parent = nullptr);

    const QList<QAction*>& menuActions() const { return m_menuActions; }
    QAction* solveAction() const { return m_solve; }
    QAction* methodsAction() const { return m_methods; }
    QList<QAction*> questionActions() const { return {m_tradeoff, m_sawTime, m_sizes, m_pooling}; }

    void setAdvanced(bool advanced);

private:
    void makeActions();
    void makeWidgets();
    double seconds() const;
    void solve(bool keepLayouts);
    bool askToAllowForKept();
    void askForMethods();
    void showQuestions();
    void showState();
    void showTimeLeft();

    Document& m_document;
    Solving& m_solving;
    std::function<bool()> m_jobIsReady;
    std::vector<Settings> m_lastQueue;

    QList<QAction*> m_menuActions;
    QAction* m_solve = nullptr;
    QAction* m_afresh = nullptr;
    QAction* m_improve = nullptr;
    QAction* m_stop = nullptr;
    QAction* m_methods = nullptr;
    QAction* m_tradeoff = nullptr;
    QAction* m_sawTime = nullptr;
    QAction* m_sizes = nullptr;
    QAction* m_pooling = nullptr;

    QPushButton* m_button = nullptr;
    QToolButton* m_improveButton = nullptr;
    QToolButton* m_methodsButton = nullptr;
    QComboBox* m_effort = nullptr;
    QProgressBar* m_progress = nullptr;
    QLabel* m_timeLeft = nullptr;
    QElapsedTimer m_clock;
    QTimer m_tick;
    bool m_advanced = false;
    bool m_polishing = false; ///< the plan in hand is proven optimal
};

} // namespace kerfplan
