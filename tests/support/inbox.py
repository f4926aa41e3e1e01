"""A mail server and a web server on loopback, which write down what they are sent.

Usage: inbox.py FOLDER

FOLDER has server.crt and server.key. The ports go to standard output as one line of JSON, and each message to
FOLDER/inbox.jsonl, as Python's own parsers read it. While FOLDER/refuse exists, everything is refused, and while
FOLDER/refuse-files does, whatever has a file. It ends with its standard input.
"""
import asyncio
import email
import email.header
import email.policy
import http.server
import json
import pathlib
import ssl
import sys
import threading
import warnings

from aiosmtpd.smtp import SMTP, AuthResult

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


class Mailbox:
    async def handle_RCPT(self, server, session, envelope, address, options):
        if address.startswith("gone@"):
            return "550 No such user"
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
        return "250 OK" if keep(message, files[0] if files else None) else "552 Refused"


def check_password(server, session, envelope, mechanism, given):
    return AuthResult(success=(given.login, given.password.decode()) == (b"kiln", "gl\u00fch-7 x"), handled=False)


class Hook(http.server.BaseHTTPRequestHandler):
    def take(self):
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        is_file = body.startswith(b"%PDF")
        headers = {name.lower(): str(email.header.make_header(email.header.decode_header(value)))
                   for name, value in self.headers.items()}
        message = {"by": self.command, "path": self.path, "headers": headers, "text": "" if is_file else body.decode()}
        self.send_response(200 if keep(message, body if is_file else None) else 413)
        self.end_headers()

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
