#pragma once

#include "ui/solving/solving.h"

#include <QWidget>

class QAction;
class QLabel;

namespace kerfplan {

class ReportView;
class TradeoffChart;

/// Questions about the job, and the last answer: a trade-off curve, or a table of alternatives.
class WhatIfPage final : public QWidget {
    Q_OBJECT
public:
    WhatIfPage(const Document& document, Solving& solving, const QList<QAction*>& questions, QWidget* parent = nullptr);

    void refresh();

private:
    QString showTradeoff();
    QString showComparison();

    const Document& m_document;
    const Solving& m_solving;
    bool m_showsComparison = false;
    QLabel* m_hint;
    TradeoffChart* m_chart;
    ReportView* m_table;
};

} // namespace kerfplan
