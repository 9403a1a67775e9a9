"""Runs the service under uvicorn."""

import os
import signal
import sys
import tempfile
from contextlib import ExitStack, suppress

import uvicorn

from app.errors import StartError
from app.settings import Settings
from app.web.wrapping.listening import run
from app.web.wrapping.logs import logging_config
from app.web.wrapping.protocol import GuardedProtocol

# Longer than nginx keeps an idle connection, so that it is never closed under a request.
KEEP_ALIVE_SECONDS = 75


def serve(settings: Settings) -> None:
    # After a clean stop uvicorn raises the signal again, which would skip all cleaning up.
    signal.signal(signal.SIGTERM, lambda number, frame: sys.exit(0))
    with ExitStack() as stack:
        if settings.workers > 1:
            from app.domains import load_all

            load_all(settings.catalog_dir)  # Else broken data would only make each worker fail in turn.
            os.environ["PROMETHEUS_MULTIPROC_DIR"] = stack.enter_context(_metrics_folder())
        config = uvicorn.Config(
            "app.main:app",
            host=settings.host,
            port=settings.port,
            workers=settings.workers,
            http=GuardedProtocol,
            ws="none",
            access_log=False,
            server_header=False,
            log_config=logging_config(settings.log_level),
            timeout_keep_alive=KEEP_ALIVE_SECONDS,
            timeout_lame_duck=settings.drain_seconds,
            timeout_graceful_shutdown=settings.shutdown_seconds,
        )
        with suppress(KeyboardInterrupt):
            run(config)


def _metrics_folder() -> "tempfile.TemporaryDirectory[str]":
    try:
        return tempfile.TemporaryDirectory(prefix="shaftwise-metrics-")
    except OSError:
        raise StartError("SHAFTWISE_WORKERS above 1 needs a writable /tmp, or TMPDIR, for the metrics") from None
