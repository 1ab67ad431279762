#pragma once

#include <version>

#include <QSplitter>

namespace kerfplan {

class PlanHolder;

/// The job beside its plan, in the shares that the user last dragged them to.
class WorkSplitter final : public QSplitter {
    Q_OBJECT
public:
    WorkSplitter(QWidget* job, QWidget* plan);

    struct Wish {
        int tables = 0; ///< the width at which the job's tables show in full
        int details = 0; ///< what its form takes besides
        bool planIsEmpty = true;
        bool operator==(const Wish&) const = default;
    };

    /// The job gets the room for its form. Its tables get more than their share while the plan has nothing to show,
    /// and a little more until the user has chosen a share.
    void lendRoom(const Wish& wish);

    /// Whether the job's form leaves the plan less room than it needs.
    bool cutsPlanOff() const;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void shareOut();

    PlanHolder* m_plan;
    double m_jobShare;
    bool m_shareIsChosen;
    Wish m_wish;
    bool m_dragged = false; ///< while room was lent: the user knows better
};

} // namespace kerfplan
