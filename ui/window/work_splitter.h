#pragma once

#include <version>

#include <QSplitter>

namespace kerfplan {

/// The job beside its plan, in the shares that the user last dragged them to.
class WorkSplitter final : public QSplitter {
    Q_OBJECT
public:
    WorkSplitter(QWidget* job, QWidget* plan);

    /// Lets the job take up to this width beyond its share, for as long as the plan has nothing to show. 0 ends that.
    void lendRoom(int jobWidth);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void shareOut();

    double m_jobShare;
    int m_lentWidth = 0;
    bool m_dragged = false; ///< while room was lent: the user knows better
};

} // namespace kerfplan
