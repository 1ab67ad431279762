#pragma once

#include <version>

#include <QApplication>
#include <QTest>

namespace kerfplan::test {

inline void pressKey(Qt::Key key, Qt::KeyboardModifiers modifiers = {})
{
    QTest::keyClick(QApplication::focusWidget(), key, modifiers);
}

/// Types wherever the focus is at each key. "\t" is Tab, "\n" is Enter and "\b" is Backspace.
inline void typeKeys(const char* keys)
{
    for (const char key : std::string_view(keys)) {
        if (key == '\t' || key == '\n')
            pressKey(key == '\t' ? Qt::Key_Tab : Qt::Key_Return);
        else if (key == '\b')
            pressKey(Qt::Key_Backspace);
        else
            QTest::keyClick(QApplication::focusWidget(), key);
    }
}

} // namespace kerfplan::test
