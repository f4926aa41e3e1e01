"""A mail server and a web server on loopback, which write down what they are sent.

Usage: inbox.py FOLDER

FOLDER has server.crt and server.key. The ports go to standard output as one line of JSON, and each message to
FOLDER/inbox.jsonl, as Python's own parsers read it. While FOLDER/refuse exists, everything is refused, and while
FOLDER/refuse-files does, whatever has a file. It ends with its standard input. These files steer it too:

  answers.json  {part: answer}, for a recipient or a request that has this part. The answer is the reply to RCPT, or an
                HTTP status, a space and a body. Such a request is not written down.
  hang-up       A mail is written down, and then the line is dropped with no acknowledgement.
  stall         A mail is never acknowledged.
  mechanisms    The ways to sign in that are offered, in place of LOGIN and PLAIN.
"""
import asyncio
import email
import email.header
import email.policy
import hmac
import http.server
import json
import pathlib
import ssl
import sys
import threading
import warnings

from aiosmtpd.smtp import SMTP, AuthResult

PASSWORD = "gl\u00fch-7 x"

warnings.simplefilter("ignore")
folder = pathlib.Path(sys.argv[1])
tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
tls.load_cert_chain(folder / "server.crt", folder / "server.key")


def keep(message, file):
    """Returns whether the message is taken."""
    if (folder / "refuse").exists() or (file and (folder / "refuse-files").exists()):
        return False
    if file:
        (folder / "file.pdf").write_bytes(file)
    with open(folder / "inbox.jsonl", "a") as inbox:
        inbox.write(json.dumps({**message, "hasFile": bool(file)}) + "\n")
    return True


def answer_for(text):
    file = folder / "answers.json"
    answers = json.loads(file.read_bytes()) if file.exists() else {}
    return next((answer for part, answer in answers.items() if part in text), None)


class Mailbox:
    async def handle_EHLO(self, server, session, envelope, hostname, lines):
        session.host_name = hostname
        file = folder / "mechanisms"
        return ["250-AUTH " + file.read_text() if file.exists() and line.startswith("250-AUTH") else line
                for line in lines]

    async def auth_CRAM__MD5(self, server, arguments):
        given = await server.challenge_auth("<1@inbox.invalid>")
        digest = hmac.new(PASSWORD.encode(), b"<1@inbox.invalid>", "md5").hexdigest()
        return AuthResult(success=given.decode() == "kiln " + digest, handled=False)

    async def handle_RCPT(self, server, session, envelope, address, options):
        if address.startswith("gone@"):
            return "550 No such user"
        if answer := answer_for(address):
            return answer.encode()
        envelope.rcpt_tos.append(address)
        return "250 OK"

    async def handle_DATA(self, server, session, envelope):
        mail = email.message_from_bytes(envelope.content, policy=email.policy.default)
        files = [part.get_content() for part in mail.iter_attachments()]
        message = {
            "by": "mail",
            "to": envelope.rcpt_tos,
            "headers": {name.lower(): str(value) for name, value in mail.items()},
            "text": mail.get_body().get_content().replace("\r\n", "\n"),
            "signedIn": bool(session.authenticated),
            "longestLine": max(len(line) for line in envelope.content.splitlines()),
            "defects": len(mail.defects),
        }
        is_taken = keep(message, files[0] if files else None)
        if (folder / "hang-up").exists():
            server.transport.abort()
        if (folder / "stall").exists():
            await asyncio.Event().wait()
        return "250 OK" if is_taken else "552 Refused"


def check_password(server, session, envelope, mechanism, given):
    is_right = given.login in (b"kiln", b"kiln@example.com") and given.password.decode() == PASSWORD
    return AuthResult(success=is_right, handled=False)


def confirmation(path):
    """As the service that has such an address gives it."""
    known = {"/send?": '{"errcode":0,"errmsg":"ok"}', "/hook/": '{"code":0,"data":{},"msg":"success"}',
             "/message/push": '{"sentMessages":[{"id":"1"}]}', "/sendMessage": '{"ok":true,"result":{}}'}
    return next((text for part, text in known.items() if part in path), "")


class Hook(http.server.BaseHTTPRequestHandler):
    def take(self):
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        is_file = body.startswith(b"%PDF")
        headers = {name.lower(): str(email.header.make_header(email.header.decode_header(value)))
                   for name, value in self.headers.items()}
        message = {"by": self.command, "path": self.path, "headers": headers, "text": "" if is_file else body.decode()}
        answer = answer_for(self.path + message["text"]) or (
            "200 " + confirmation(self.path) if keep(message, body if is_file else None) else "413 ")
        self.send_response(int(answer[:3]))
        self.end_headers()
        self.wfile.write(answer[4:].encode())

    do_GET = do_POST = do_PUT = take

    def log_message(self, *arguments):
        pass


def serve_web(context):
    server = http.server.ThreadingHTTPServer(("127.0.0.1", 0), Hook)
    if context:
        server.socket = context.wrap_socket(server.socket, server_side=True)
    threading.Thread(target=server.serve_forever, daemon=True).start()
    return server.server_port


async def main():
    loop = asyncio.get_running_loop()

    async def serve_mail(context, **options):
        server = await loop.create_server(
            lambda: SMTP(Mailbox(), hostname="inbox.invalid", authenticator=check_password, **options),
            "127.0.0.1", 0, ssl=context)
        return server.sockets[0].getsockname()[1]

    print(json.dumps({
        "smtp": await serve_mail(None),
        "starttls": await serve_mail(None, tls_context=tls, require_starttls=True, auth_required=True),
        "smtps": await serve_mail(tls, auth_require_tls=False),
        "http": serve_web(None),
        "https": serve_web(tls),
    }), flush=True)
    await loop.run_in_executor(None, sys.stdin.read)


asyncio.run(main())
