# The example's server, with routes in the other styles that FastAPI users write.
import asyncio
import json

from fastapi.responses import StreamingResponse
from main import app
from pydantic import BaseModel

released = asyncio.Event()


class Turn(BaseModel):
    role: str
    content: str


class History(BaseModel):
    messages: list[Turn]


@app.post("/history")
def history(body: History):
    return {"answer": " / ".join(f"{turn.role} {turn.content}" for turn in body.messages)}


@app.post("/string")
def string():
    return "One **piece**."


@app.post("/lines")
def lines():
    """JSON lines with no content type, which stop half way until /release."""

    async def events():
        yield json.dumps({"conversation_id": "c1"}) + "\n"
        yield json.dumps({"type": "status", "message": "Searching"}) + "\n"
        yield json.dumps({"type": "token", "content": "Grüße "}) + "\n"
        await released.wait()
        yield json.dumps({"type": "token", "content": "aus 京都"}) + "\n"
        yield json.dumps({"type": "done"}) + "\n"

    return StreamingResponse(events())


@app.post("/release")
async def release():
    released.set()


@app.post("/nested")
def nested():
    events = (f"data: {json.dumps({'data': {'piece': piece}})}\n\n" for piece in ["Hel", "lo"])
    return StreamingResponse(events, media_type="text/event-stream")
