#include "ui/style/finish_typing.h"

#include <QAbstractItemView>
#include <QAbstractSpinBox>
#include <QLineEdit>
#include <QPointer>

namespace kerfplan {

void finishTyping(QWidget& window)
{
    const QPointer<QWidget> focus = window.focusWidget();
    if (!(qobject_cast<QLineEdit*>(focus) || qobject_cast<QAbstractSpinBox*>(focus)) || !focus->hasFocus())
        return;
    for (QWidget* outer = focus->parentWidget(); outer; outer = outer->parentWidget()) {
        if (qobject_cast<QAbstractItemView*>(outer)) {
            outer->setFocus();
            return;
        }
    }
    focus->clearFocus();
    if (focus)
        focus->setFocus();
}

} // namespace kerfplan
