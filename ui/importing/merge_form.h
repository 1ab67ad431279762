#pragma once

#include "ui/importing/list_draft.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QLineEdit;
class QRadioButton;
class QSpinBox;

namespace kerfplan {

/// Where the caller has settled it, or may suggest it: the order as which a list is pooled with others.
struct OrderChoice {
    enum class Mode { Open, Add, Replace };
    PartList list;
    Mode mode = Mode::Open;
};

/// How the list joins the job.
class MergeForm final : public QWidget {
    Q_OBJECT
public:
    MergeForm(ListDraft& draft, OrderChoice order, QWidget* parent);

    /// None while the size of the new stock is not a size.
    Result<lists::MergeOptions> options() const;

    bool leavesOutMistakes() const;
    bool keepsInLibrary() const;

    /// What the user has taken the trouble to enter is worth keeping, unless they have said otherwise.
    void suggestKeeping();

signals:
    void changed();

private:
    void arrange();
    void refresh();
    Stock modelStock() const;

    ListDraft& m_draft;
    OrderChoice m_order;
    QLabel* m_timesLabel;
    QSpinBox* m_times;
    QRadioButton* m_append;
    QRadioButton* m_replace;
    QRadioButton* m_asOrder;
    QLineEdit* m_orderName;
    QCheckBox* m_finished;
    QCheckBox* m_addStock;
    QLineEdit* m_stockSize;
    QCheckBox* m_keep;
    QCheckBox* m_skipHidden;
    QCheckBox* m_leaveOut;
    bool m_keepWasClicked = false;
};

} // namespace kerfplan
