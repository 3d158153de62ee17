import json
import time

from fastapi import FastAPI, HTTPException
from fastapi.middleware.cors import CORSMiddleware
from fastapi.responses import StreamingResponse
from pydantic import BaseModel

app = FastAPI()
app.add_middleware(CORSMiddleware, allow_origins=["*"], allow_methods=["POST"])

PLANS = """
| Plan | Seats | Price |
| --- | --- | --- |
| Team | 10 | $49 |
| Starter | 1 | $9 |
"""


class Question(BaseModel):
    message: str
    session: str


@app.post("/chat")
def chat(question: Question):
    if len(question.message) > 500:
        raise HTTPException(400, "Please ask a shorter question.")

    def events():
        for word in f"You said: {question.message}\n{PLANS}".split(" "):  # your model goes here
            time.sleep(0.03)
            yield f"data: {json.dumps({'token': word + ' '})}\n\n"

    return StreamingResponse(events(), media_type="text/event-stream")
