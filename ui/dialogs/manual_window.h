#pragma once

#include <version>

#include <QDialog>

namespace kerfplan {

/// The bundled pages of docs/, opened at the guide.
class ManualWindow final : public QDialog {
    Q_OBJECT
public:
    explicit ManualWindow(QWidget* parent);
};

} // namespace kerfplan
