#pragma once

#include "core/model/plan.h"

#include <QWidget>

class QLabel;

namespace kerfplan {

/// A plan in plain words and four figures, with what makes up its cost.
class Summary final : public QWidget {
    Q_OBJECT
public:
    explicit Summary(QWidget* parent = nullptr);

    /// `breaksRules`: it was edited by hand and fails the checker, so nothing can be said for it.
    void showPlan(const Job& job, const Plan& plan, bool breaksRules = false);
    void showWaiting();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Figure {
        QLabel* value = nullptr;
        QLabel* title = nullptr;
    };

    void showFigure(std::size_t place, const QString& title, const QString& value, const QString& details = {});
    void elideStock();

    QLabel* m_sign;
    QLabel* m_verdict;
    QLabel* m_stock;
    QLabel* m_costs;
    QLabel* m_work;
    QString m_stockText;
    std::array<Figure, 4> m_figures;
};

} // namespace kerfplan
