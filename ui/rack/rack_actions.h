#pragma once

#include "ui/rack/reservation.h"

class QAction;
class QUndoCommand;
class QWidget;

namespace kerfplan {

/// The offcut rack, as one window uses it.
class RackActions final : public QObject {
    Q_OBJECT
public:
    /// `isReadOnly` tells whether the project is open read-only.
    RackActions(Document& document, std::function<bool()> isReadOnly, QWidget* window);

    /// For a menu, in order, with separators.
    const QList<QAction*>& actions() const { return m_actions; }

    /// No plan can be marked as cut while a solver may be working on its successor.
    void setSolving(bool solving);

    /// Whether the step may be undone or redone: not if that would change a plan that is marked as cut.
    bool allowsStep(const QUndoCommand& step);

signals:
    /// A line for the status bar.
    void notice(const QString& text);

private:
    void useOffcuts();
    void reserve();
    void warnNotReserved(const QString& reason);
    bool mayMarkAnother();
    void markAsCut();
    void unmarkAsCut();
    /// While the rack is out of reach, it says so and gives the last answer.
    bool isCut(const Solution& solution);
    const Solution* firstCutRun(const std::vector<const Solution*>& solutions);
    void askRackAgain();
    void enableActions();

    Document& m_document;
    QWidget* m_window;
    Reservation m_reservation;
    std::string m_askedPlan; ///< the plan that m_cut is about
    bool m_cut = false;
    std::set<std::string> m_cutPlans;
    bool m_solving = false;
    QList<QAction*> m_actions;
    QAction* m_use = nullptr;
    QAction* m_stopUsing = nullptr;
    QAction* m_reserve = nullptr;
    QAction* m_mark = nullptr;
    QAction* m_unmark = nullptr;
};

} // namespace kerfplan
