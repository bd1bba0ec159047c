import { NOT_ONE_STATEMENT, WRONG_KIND } from './engine.ts';

/**
 * Answers one JSON line with another, each on a thread of its own so that a query can be
 * interrupted. It ends when its input does, so it cannot outlive even a killed parent.
 */
export const PYTHON_SCRIPT = `
import sys
# With -c, Python would import a duckdb.py or json.py from the project under review.
sys.path[:] = [folder for folder in sys.path if folder]
import base64, json, os, re, signal, threading
signal.signal(signal.SIGINT, signal.SIG_IGN)
replies = os.fdopen(os.dup(1), 'w')
os.dup2(2, 1)
import duckdb

NUMBER = re.compile(r'(U?(TINY|SMALL|BIG|HUGE)INT|U?INTEGER|BIGNUM|FLOAT|DOUBLE|DECIMAL[(][0-9, ]+[)])$')
lock, connections, databases = threading.Lock(), {}, []

def send(reply):
    with lock:
        replies.write(json.dumps(reply) + '\\n')
        replies.flush()

def form_of(name):
    if NUMBER.match(name):
        return 'number'
    if re.match(r'TIMESTAMP[A-Z_ ]*$', name):
        return 'timestamp'
    return {'BOOLEAN': 'plain', 'VARCHAR': 'plain', 'BLOB': 'bytes'}.get(name, 'text')

def plain(value, form):
    if value is not None and form == 'number':
        return str(value)
    return base64.b64encode(value).decode() if isinstance(value, bytes) else value

def run(connection, sql, only):
    if only:
        statements = connection.extract_statements(sql)
        if len(statements) != 1:
            raise ValueError('${NOT_ONE_STATEMENT}')
        if statements[0].type.name != only:
            raise ValueError('${WRONG_KIND}')
    result = connection.sql(sql)
    if result is None:
        return {}
    names, forms = result.columns, [form_of(str(each)) for each in result.types]
    # DuckDB writes dates and nested values as text itself: Python's own types lose some.
    if {'text', 'timestamp'} & set(forms):
        casts = ['::varchar' if form in ('text', 'timestamp') else '' for form in forms]
        result = result.project(', '.join('#%d%s' % each for each in enumerate(casts, 1)))
    rows = [list(map(plain, row, forms)) for row in result.fetchall()]
    return {'names': names, 'forms': forms, 'rows': rows}

def answer(request):
    reply = {}
    try:
        if request['do'] == 'open':
            databases.append(duckdb.connect(request['path'], config=request['options'], read_only=request['readOnly']))
        elif request['do'] == 'connect':
            connections[request['id']] = databases[0].cursor()
            # Or a table's name could stand for a variable of this script.
            connections[request['id']].execute('set python_enable_replacements = false')
        else:
            reply = run(connections[request['on']], request['sql'], request.get('only'))
    except BaseException as error:
        reply = {'error': str(error) or type(error).__name__}
    send(dict(reply, id=request['id']))

try:
    send({'id': 0, 'version': duckdb.__version__})
    for line in sys.stdin.buffer:
        request = json.loads(line)
        if request['do'] == 'interrupt':
            connections[request['on']].interrupt()
        else:
            threading.Thread(target=answer, args=[request], daemon=True).start()
finally:
    threading.Timer(2, os._exit, [0]).start()
    for connection in list(connections.values()):
        connection.interrupt()
    # Closing deletes what DuckDB spilled to disk.
    for each in list(connections.values()) + databases:
        each.close()
    os._exit(0)
`;
