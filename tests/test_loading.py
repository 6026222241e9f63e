"""The lock for first calls. direct/test_cold_start.py has real cold starts, which are slow."""

import threading

from thermo_nh3_visc._loading import one_at_a_time


def test_a_second_thread_waits_and_the_first_may_enter_again():
    order = []
    note = one_at_a_time(order.append)
    second = threading.Thread(target=note, args=["second thread"])

    @one_at_a_time
    def first():
        second.start()
        second.join(0.2)  # without the lock it would have finished by then
        note("first thread")

    first()
    second.join()
    assert order == ["first thread", "second thread"]
