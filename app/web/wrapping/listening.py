"""Runs uvicorn with several listeners on each of its sockets.

uvloop accepts one connection for each listener at each turn of the loop, and a turn is long under load. With one
listener, a probe would wait a second behind two hundred new connections.
"""

import asyncio
import socket
import sys
from functools import partial

import uvicorn
from uvicorn.config import STARTUP_FAILURE
from uvicorn.supervisors import Multiprocess

from app.web.wrapping.protocol import GuardedProtocol

_FURTHER_LISTENERS = 7


def run(config: uvicorn.Config) -> None:
    """In place of `uvicorn.run`."""
    if config.workers > 1:
        bound = config.bind_socket()
        Multiprocess(config, sockets=[bound, *(bound.dup() for _ in range(_FURTHER_LISTENERS))]).run()
        return
    config.load_app()
    server = ListeningServer(config)
    server.run()
    if not server.started:
        sys.exit(STARTUP_FAILURE)


class ListeningServer(uvicorn.Server):
    """It lets uvicorn bind first, since a host's name may stand for several addresses."""

    async def startup(self, sockets: list[socket.socket] | None = None) -> None:
        await super().startup(sockets)
        protocol = partial(GuardedProtocol, self.config, self.server_state, self.lifespan.state)
        loop = asyncio.get_running_loop()
        for bound in [*self.servers[0].sockets] * _FURTHER_LISTENERS:
            listener = socket.fromfd(bound.fileno(), bound.family, bound.type, bound.proto)
            self.servers.append(await loop.create_server(protocol, sock=listener, backlog=self.config.backlog))
