"""Where the server listens, and which names and origins are its own."""

import errno
import ipaddress
import os
import re
import socket
from urllib.parse import urlsplit

from msgspec import Struct

from blindwalk.errors import InputError, quote

_USUAL_PORTS = {"http": 80, "https": 443}
_HOST = re.compile(r"[a-z0-9._-]+|[0-9a-f:]+")
_PATH = re.compile(r"(/[\w~-][\w.~-]*)*/", re.ASCII)


class PublicUrl(Struct, frozen=True):
    """The address that visitors use, through a proxy, spelled as their browsers spell it."""

    origin: str
    name: str
    path: str

    def __str__(self) -> str:
        return self.origin + self.path

    @property
    def is_secure(self) -> bool:
        """Whether it is reached by HTTPS."""
        return self.origin.startswith("https:")


def parse_public_url(text: str) -> PublicUrl:
    """The path may lack its final slash. Raises InputError."""
    mistake = InputError(
        f"--public-url is an address like https://school.example/blindwalk/, not {quote(text)}"
    )
    try:
        parts = urlsplit(text.strip())
        port, name = parts.port, (parts.hostname or "").encode("idna").decode()
    except ValueError:
        raise mistake from None
    if parts.scheme not in _USUAL_PORTS or not _HOST.fullmatch(name):
        raise mistake
    if parts.username or parts.query or parts.fragment:
        raise InputError("--public-url ends with its path, and has no user name, ? or #")
    path = parts.path.rstrip("/") + "/"
    if not _PATH.fullmatch(path):
        raise InputError("the path of --public-url may hold only a to z, digits and . _ ~ -")
    origin = f"{parts.scheme}://[{name}]" if ":" in name else f"{parts.scheme}://{name}"
    if port not in (None, _USUAL_PORTS[parts.scheme]):
        origin += f":{port}"
    return PublicUrl(origin, name, path)


def listen(host: str, port: int) -> socket.socket:
    """A listening socket, on any free port if `port` is 0. Raises InputError."""
    if not 0 <= port <= 65535:
        raise InputError(f"a port is a number from 0 to 65535, not {port}")
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        address = socket.getaddrinfo(host, port, family, socket.SOCK_STREAM)[0][4]
    except (OSError, UnicodeError):
        raise InputError(f"{quote(host)} is not a name or an address, like 0.0.0.0") from None
    try:
        return socket.create_server(address, family=family)
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            raise InputError(f"port {port} is in use; choose another with --port") from None
        cause = os.strerror(error.errno or 0).lower()
        raise InputError(f"cannot listen on {host}, port {port}: {cause}") from None


def is_loopback(host: str) -> bool:
    """Whether this name or address can mean no other machine, whatever a name server says."""
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


def url_of(host: str, port: int) -> str:
    """The address to open. For a server on every interface, it is by the machine's name."""
    if host in ("0.0.0.0", "::"):
        host = socket.gethostname()
    return f"http://[{host}]:{port}/" if ":" in host else f"http://{host}:{port}/"


def name_in(host_header: str) -> str:
    """A Host header's name or address, in lower case and with no port. Empty if it has none."""
    try:
        return urlsplit(f"//{host_header}").hostname or ""
    except ValueError:
        return ""


def is_same_origin(origin_header: str, host_header: str) -> bool:
    """Whether the page that made a request came from the host and port that it was made to."""
    return origin_header.casefold() == f"http://{host_header}".casefold()
