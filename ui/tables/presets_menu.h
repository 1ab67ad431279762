#pragma once

#include "ui/tables/job_table_view.h"

#include <QMenu>

namespace kerfplan {

/// Stock or machines kept for other jobs of the same kind, in the user's settings.
class PresetsMenu final : public QMenu {
    Q_OBJECT
public:
    enum class Of { Stock, Machines };

    PresetsMenu(Document& document, const JobTableView& view, Of what, QWidget* parent);

private:
    void fill();
    void keepSelected();
    void add(const Job& preset);
    QString key() const;
    QString titleOf(const Job& preset) const;

    /// Each is a job of one row, by its title.
    std::map<QString, Job> load() const;
    void store(const std::map<QString, Job>& presets) const;

    Document& m_document;
    const JobTableView& m_view;
    Of m_what;
    QMenu* m_forget;
};

} // namespace kerfplan
