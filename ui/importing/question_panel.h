#pragma once

#include "ui/importing/list_draft.h"

#include <QFrame>

class QGridLayout;
class QLabel;

namespace kerfplan {

/// The first open question, with a button for each answer, and under it the rows as they would then be read.
class QuestionPanel final : public QFrame {
    Q_OBJECT
public:
    QuestionPanel(ListDraft& draft, QWidget* parent);

private:
    void refresh();
    QString outcomeOf(const lists::Reading& reading, const lists::Reading& other) const;

    ListDraft& m_draft;
    QLabel* m_question;
    QGridLayout* m_answers;
};

} // namespace kerfplan
