#include "ui/printing/background.h"

#include "ui/files/questions.h"

#include <QCoreApplication>
#include <QProgressDialog>
#include <QThread>

namespace kerfplan {

bool workInBackground(QWidget* window, const QString& activity, const std::function<void(std::stop_token)>& work)
{
    std::stop_source stop;
    bool outOfMemory = false;
    const std::unique_ptr<QThread> thread(QThread::create([&] {
        try {
            work(stop.get_token());
        } catch (const std::bad_alloc&) {
            outOfMemory = true;
        }
    }));
    QProgressDialog busy(activity, QCoreApplication::translate("Output", "Cancel"), 0, 0, window);
    QObject::connect(&busy, &QProgressDialog::canceled, &busy, [&] { stop.request_stop(); });
    QObject::connect(thread.get(), &QThread::finished, &busy, &QDialog::accept);
    thread->start();
    constexpr int unnoticedMilliseconds = 300;
    while (!thread->wait(unnoticedMilliseconds))
        busy.exec();
    if (outOfMemory)
        showWarning(window, QCoreApplication::translate("Output", "There is not enough memory."), {});
    return !outOfMemory && !stop.stop_requested();
}

} // namespace kerfplan
