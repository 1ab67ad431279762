#pragma once

#include "ui/solving/solving.h"

#include <QWidget>

class QLabel;

namespace kerfplan {

class TradeoffChart;

/// What each setup saves in stock, for bars and rolls.
class TradeoffPage final : public QWidget {
    Q_OBJECT
public:
    TradeoffPage(const Document& document, Solving& solving, QAction* find, QWidget* parent = nullptr);

    void refresh();

private:
    const Document& m_document;
    const Solving& m_solving;
    QLabel* m_hint;
    TradeoffChart* m_chart;
};

} // namespace kerfplan
