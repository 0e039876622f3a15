openapi: 3.1.0
info:
  title: Rangecast studies and runs
  version: "1"
  description: >
    Every error is a problem document (RFC 9457). A server on loopback may have no tokens. Otherwise
    every route but health needs one: a reader's for GET, and a writer's for the rest.
  license:
    name: GPL-3.0-or-later
    identifier: GPL-3.0-or-later
security:
  - token: []
paths:
  /api/v1/studies:
    post:
      operationId: submitStudy
      summary: Check and store a study with its files, and start a run.
      parameters:
        - name: preview
          in: query
          description: Keep the run out of lists and events, and write no report.
          schema: { type: boolean, default: false }
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [study]
              properties:
                study:
                  description: The study, in YAML or JSON, of at most 4 MB.
                  type: string
                base:
                  description: The id of an earlier run, whose files need not be sent again.
                  type: string
              additionalProperties:
                description: >
                  A file, in a part of any name. Its file name is its path as the study writes it,
                  or the last part of that path.
                contentMediaType: application/octet-stream
      responses:
        "202": { $ref: "#/components/responses/Run" }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/studies/check:
    post:
      operationId: checkStudy
      summary: Check a study's text, without its files.
      requestBody:
        required: true
        content:
          application/yaml:
            schema: { type: string }
      responses:
        "200":
          description: The study is sound.
          content:
            application/json:
              schema:
                type: object
                required: [study, files]
                properties:
                  study: { $ref: "study/study.schema.json" }
                  files:
                    description: The paths and patterns that it names.
                    type: array
                    items: { type: string }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/demo:
    post:
      operationId: submitDemo
      summary: Start a run of the synthetic study. Only `rangecast serve` has this route.
      responses:
        "202": { $ref: "#/components/responses/Run" }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/schemas/{name}:
    get:
      operationId: getSchema
      summary: A part of the study's JSON Schema. The root is study.schema.json.
      parameters:
        - { name: name, in: path, required: true, schema: { type: string } }
      responses:
        "200":
          description: The schema.
          content:
            application/schema+json:
              schema: { type: object }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/runs:
    get:
      operationId: listRuns
      summary: The runs, newest first.
      parameters:
        - { name: study, in: query, description: Only those of this study., schema: { type: string } }
        - { name: limit, in: query, schema: { type: integer, minimum: 0, default: 100 } }
        - { name: offset, in: query, schema: { type: integer, minimum: 0, default: 0 } }
      responses:
        "200":
          description: A page of runs.
          content:
            application/json:
              schema:
                type: object
                required: [total, runs]
                properties:
                  total: { type: integer }
                  runs:
                    type: array
                    items: { $ref: "#/components/schemas/RunSummary" }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/runs/{id}:
    get:
      operationId: getRun
      summary: A run as it stands.
      parameters:
        - $ref: "#/components/parameters/Run"
        - name: files
          in: query
          description: Whether to list the files. Leave them out when polling.
          schema: { type: boolean, default: true }
      responses:
        "200": { $ref: "#/components/responses/Run" }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/runs/{id}/study:
    get:
      operationId: getStudyText
      summary: The study as it was submitted.
      parameters:
        - $ref: "#/components/parameters/Run"
      responses:
        "200":
          description: Its text.
          content:
            application/yaml:
              schema: { type: string }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/runs/{id}/cancel:
    post:
      operationId: cancelRun
      summary: Stop a run's remaining work. What is finished stays.
      parameters:
        - $ref: "#/components/parameters/Run"
      responses:
        "202": { $ref: "#/components/responses/Run" }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/runs/{id}/files/{path}:
    get:
      operationId: getFile
      summary: A file of the results, or run.json.
      parameters:
        - $ref: "#/components/parameters/Run"
        - { name: path, in: path, required: true, description: It may hold slashes., schema: { type: string } }
        - { name: Range, in: header, description: One range of bytes., schema: { type: string } }
      responses:
        "200": { description: The file. Its ETag is its SHA-256 hash. }
        "206": { description: The range. }
        "416": { description: The range lies beyond the file. }
        default: { $ref: "#/components/responses/Problem" }
  /api/v1/runs/{id}/files.zip:
    get:
      operationId: getAllFiles
      summary: Every file of the results.
      parameters:
        - $ref: "#/components/parameters/Run"
      responses:
        "200":
          description: A zip archive.
          content:
            application/zip: {}
        default: { $ref: "#/components/responses/Problem" }
  /q/health:
    get:
      operationId: getHealth
      summary: Health, with /q/health/live and /q/health/ready below it.
      security: []
      responses:
        "200": { description: The service and the broker and the store all answer. }
        "503": { description: One of them is down. }
  /q/metrics:
    get:
      operationId: getMetrics
      summary: Metrics for Prometheus.
      responses:
        "200": { description: The metrics. }
        default: { $ref: "#/components/responses/Problem" }
components:
  securitySchemes:
    token:
      type: http
      scheme: bearer
  parameters:
    Run:
      name: id
      in: path
      required: true
      schema: { type: string }
  responses:
    Run:
      description: The run.
      content:
        application/json:
          schema: { $ref: "run.schema.json" }
    Problem:
      description: >
        400 for a fault in the study, 401 without a valid token, 403 with too weak a one or from
        another site, 404, 413 for too large an upload, 429 for too many requests, and 503 while the
        broker or the store is away.
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }
  schemas:
    Problem:
      type: object
      required: [type, title, status, detail]
      properties:
        type: { type: string }
        title: { type: string }
        status: { type: integer }
        detail: { description: The whole message., type: string }
        file: { description: The file at fault., type: string }
        place: { description: Where in it., type: string }
        pointer: { description: The JSON pointer of the study's setting., type: string }
        cause: { type: string }
        remedy: { type: string }
    RunSummary:
      type: object
      required: [id, name, version, status, submitted, species, done, failed]
      properties:
        id: { type: string }
        name: { type: string }
        version: { description: Its place among the runs of its study., type: integer }
        status: { $ref: "events/common.schema.json#/$defs/status" }
        submitted: { type: string, format: date-time }
        species: { type: integer }
        done: { type: integer }
        failed: { type: integer }
