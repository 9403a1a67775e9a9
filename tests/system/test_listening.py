"""A burst of new connections must not keep a probe waiting for one turn of the loop each."""

import asyncio
import socket
from contextlib import ExitStack

import uvicorn
import uvloop
from fastapi import FastAPI

from app.web.wrapping.listening import ListeningServer
from app.web.wrapping.protocol import GuardedProtocol
from tests.system.servers import free_port


async def turns_to_accept(connections):
    config = uvicorn.Config(FastAPI(), port=free_port(), http=GuardedProtocol, ws="none", log_config=None)
    server, turns = ListeningServer(config), 0
    serving = asyncio.create_task(server.serve())
    while len(getattr(server, "servers", ())) < 8 and turns < 500:
        await asyncio.sleep(0.01)
        turns += 1
    with ExitStack() as stack:
        for _ in range(connections):
            stack.enter_context(socket.create_connection(("127.0.0.1", config.port)))
        turns = 0
        while len(server.server_state.connections) < connections and turns < 1000:
            await asyncio.sleep(0)
            turns += 1
    server.should_exit = True
    await serving
    return turns


def test_a_burst_is_accepted_several_connections_at_a_turn():
    assert uvloop.run(turns_to_accept(80)) < 20
