#pragma once

#include "ui/printing/preview_dialog.h"

/// Each solution must pass the checker and outlive its dialog.
namespace kerfplan {

/// The plan's cost by order, with a markup; or one order's quote for its customer.
class QuoteDialog final : public PreviewDialog {
    Q_OBJECT
public:
    QuoteDialog(const Solution& solution, ExportOptions options, QWidget* parent);
};

/// What to buy, once the user has said what is on hand.
class PurchasesDialog final : public PreviewDialog {
    Q_OBJECT
public:
    PurchasesDialog(const Solution& solution, ExportOptions options, QWidget* parent);
};

} // namespace kerfplan
