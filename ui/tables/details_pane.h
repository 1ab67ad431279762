#pragma once

#include "ui/tables/job_table_view.h"

#include <QFrame>

class QLabel;
class QScrollArea;

namespace kerfplan {

class FieldForm;

/// Stands beside the tables, and shows the rarer fields of the rows that are selected in one of them.
class DetailsPane final : public QFrame {
    Q_OBJECT
public:
    explicit DetailsPane(Document& document, QWidget* parent = nullptr);

    void follow(JobTableView& view);
    void setAdvanced(bool advanced);

    /// That of the table that it follows.
    FieldForm& form();

    /// Gives one of the form's editors the focus, and scrolls to it.
    void reveal(QWidget* editor);

signals:
    void closed();

private:
    void showRows();

    Document& m_document;
    JobTableView* m_view = nullptr;
    std::map<JobTableView*, FieldForm*> m_forms;
    QLabel* m_title;
    QLabel* m_hint;
    QScrollArea* m_scroll;
    bool m_advanced = false;
};

} // namespace kerfplan
