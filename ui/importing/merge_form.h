#pragma once

#include "ui/importing/list_draft.h"

#include <QWidget>

class QCheckBox;
class QLineEdit;
class QRadioButton;
class QSpinBox;

namespace kerfplan {

/// How the list joins the job.
class MergeForm final : public QWidget {
    Q_OBJECT
public:
    MergeForm(const ListDraft& draft, QWidget* parent);

    /// None while the size of the new stock is not a size.
    Result<lists::MergeOptions> options() const;

    bool leavesOutMistakes() const;

signals:
    void changed();

private:
    void refresh();
    Stock modelStock() const;

    const ListDraft& m_draft;
    QRadioButton* m_append;
    QRadioButton* m_replace;
    QSpinBox* m_times;
    QCheckBox* m_finished;
    QCheckBox* m_addStock;
    QLineEdit* m_stockSize;
    QCheckBox* m_leaveOut;
};

} // namespace kerfplan
