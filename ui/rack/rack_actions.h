#pragma once

#include "ui/rack/reservation.h"

class QAction;
class QWidget;

namespace kerfplan {

/// The offcut rack, as one window uses it.
class RackActions final : public QObject {
    Q_OBJECT
public:
    RackActions(Document& document, QWidget* window);

    /// For a menu, in order, with separators.
    const QList<QAction*>& actions() const { return m_actions; }
    QAction* showAction() const { return m_show; }
    QAction* useAction() const { return m_use; }
    QAction* markAction() const { return m_mark; }

signals:
    /// A line for the status bar.
    void notice(const QString& text);

private:
    void useOffcuts();
    void reserve();
    void warnNotReserved(const QString& reason);
    void markAsCut();
    void unmarkAsCut();
    void askRackAgain();
    void enableActions();

    Document& m_document;
    QWidget* m_window;
    Reservation m_reservation;
    std::string m_askedPlan; ///< the plan that m_cut is about
    bool m_cut = false;
    QList<QAction*> m_actions;
    QAction* m_show = nullptr;
    QAction* m_use = nullptr;
    QAction* m_stopUsing = nullptr;
    QAction* m_reserve = nullptr;
    QAction* m_mark = nullptr;
    QAction* m_unmark = nullptr;
};

} // namespace kerfplan
