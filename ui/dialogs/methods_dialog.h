#pragma once

#include "core/model/solution.h"

#include <QDialog>

class QCheckBox;
class QDoubleSpinBox;
class QListWidget;
class QSpinBox;
class QStackedWidget;

namespace kerfplan {

struct Method;

/// Picks methods to run one after another, with their parameters and their budget.
class MethodsDialog final : public QDialog {
    Q_OBJECT
public:
    /// The job must have no blocking problem. `before`, which is not empty, is what starts out ticked.
    MethodsDialog(const Job& job, const std::vector<Settings>& before, QWidget* parent);

    std::vector<Settings> queue() const;

private:
    void addMethod(const Method& method, const std::optional<std::string>& refusal, const Settings* before);
    QLayout* makeBudget(const Settings& before);

    QListWidget* m_list;
    QStackedWidget* m_pages;
    std::vector<std::vector<std::function<double()>>> m_parameters; ///< by method, then by parameter
    QDoubleSpinBox* m_seconds = nullptr;
    QSpinBox* m_iterations = nullptr;
    QSpinBox* m_seed = nullptr;
    QSpinBox* m_threads = nullptr;
    QCheckBox* m_polish = nullptr;
};

} // namespace kerfplan
