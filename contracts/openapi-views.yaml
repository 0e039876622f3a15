openapi: 3.1.0
info:
  title: Rangecast views
  version: 0.1.0
  description: >-
    The routes from which the web app draws a run's figures. They add to those of openapi.yaml,
    and have the same access rules. A path is one of the run's files, and its slashes are not escaped.
  license:
    name: GPL-3.0-or-later
    identifier: GPL-3.0-or-later
paths:
  /api/v1/runs/{id}/digest:
    get:
      operationId: studyDigest
      summary: The files of the study as a whole that have a view
      parameters: [{ $ref: "#/components/parameters/id" }]
      responses:
        "200":
          description: Their paths
          content:
            application/json:
              schema:
                type: object
                required: [views]
                properties:
                  views: { type: array, items: { type: string } }
        default: { $ref: "#/components/responses/problem" }
  /api/v1/runs/{id}/digest/{species}:
    get:
      operationId: speciesDigest
      summary: A species' answer in words, its methods paragraph, and which of its files have a view
      parameters:
        - $ref: "#/components/parameters/id"
        - $ref: "#/components/parameters/species"
      responses:
        "200":
          description: The digest
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Digest" }
        default: { $ref: "#/components/responses/problem" }
  /api/v1/runs/{id}/views/{path}:
    get:
      operationId: view
      summary: A file cut down to what a figure needs
      parameters:
        - $ref: "#/components/parameters/id"
        - $ref: "#/components/parameters/path"
      responses:
        "200":
          description: >-
            Gzipped. A table is JSON with `columns`, `rows` (a sample, if it is long) and `total`.
            A JSON file has fewer digits. A map is an overview in the format of a tile.
          content:
            application/gzip: {}
        default: { $ref: "#/components/responses/problem" }
  /api/v1/runs/{id}/records/{species}/{row}:
    get:
      operationId: record
      summary: One record with all its columns
      parameters:
        - $ref: "#/components/parameters/id"
        - $ref: "#/components/parameters/species"
        - { name: row, in: path, required: true, schema: { type: integer, minimum: 1 } }
      responses:
        "200":
          description: The gzipped view of a table with one row
          content:
            application/gzip: {}
        default: { $ref: "#/components/responses/problem" }
  /api/v1/runs/{id}/reports/{species}:
    get:
      operationId: speciesReport
      summary: The report of one species alone
      parameters:
        - $ref: "#/components/parameters/id"
        - $ref: "#/components/parameters/species"
      responses:
        "200":
          description: One offline file
          content:
            text/html: {}
        default: { $ref: "#/components/responses/problem" }
  /api/v1/runs/{id}/tiles/{zoom}/{column}/{row}/{path}:
    get:
      operationId: tile
      summary: 256 by 256 values of a map's first band
      description: A tile spans 180° / 2^zoom of longitude and of latitude, counted from 180°W and 90°N.
      parameters:
        - $ref: "#/components/parameters/id"
        - { name: zoom, in: path, required: true, schema: { type: integer, minimum: 0, maximum: 30 } }
        - { name: column, in: path, required: true, schema: { type: integer } }
        - { name: row, in: path, required: true, schema: { type: integer } }
        - $ref: "#/components/parameters/path"
      responses:
        "200":
          description: >-
            Gzipped and little-endian: the length of a JSON header in four bytes; the header, with
            west, south, east, north, width, height, min, max, step and reduced; and two bytes a
            cell in row order. Level 0 is no data, and level n stands for min + (n − 1) · step.
          content:
            application/gzip: {}
        default: { $ref: "#/components/responses/problem" }
  /api/v1/runs/{id}/cell/{path}:
    get:
      operationId: cell
      summary: A map's value at a place, and the layers of its scenario there
      parameters:
        - $ref: "#/components/parameters/id"
        - $ref: "#/components/parameters/path"
        - { name: longitude, in: query, required: true, schema: { type: number } }
        - { name: latitude, in: query, required: true, schema: { type: number } }
      responses:
        "200":
          description: A value is left out where there is no data
          content:
            application/json:
              schema:
                type: object
                required: [predictors]
                properties:
                  value: { type: number }
                  predictors:
                    type: array
                    items:
                      type: object
                      required: [name]
                      properties:
                        name: { type: string }
                        value: { type: number }
        default: { $ref: "#/components/responses/problem" }
  /api/v1/runs/{id}/area/{path}:
    get:
      operationId: area
      summary: The true area of a map's cells at or above a threshold
      parameters:
        - $ref: "#/components/parameters/id"
        - $ref: "#/components/parameters/path"
        - { name: threshold, in: query, required: true, schema: { type: number } }
      responses:
        "200":
          description: A map with more than 2,500 cells to a side is measured on an overview, and is not exact
          content:
            application/json:
              schema:
                type: object
                required: [km2, exact]
                properties:
                  km2: { type: number }
                  exact: { type: boolean }
        default: { $ref: "#/components/responses/problem" }
components:
  parameters:
    id: { name: id, in: path, required: true, description: The run's id, schema: { type: string } }
    species: { name: species, in: path, required: true, description: The species' folder, schema: { type: string } }
    path: { name: path, in: path, required: true, description: A file of the run, schema: { type: string } }
  responses:
    problem:
      description: An RFC 9457 problem document
      content:
        application/problem+json:
          schema: { type: object, required: [status, detail] }
  schemas:
    Digest:
      type: object
      required: [name, folder, status, warnings, answer, figures, views]
      properties:
        name: { type: string }
        folder: { type: string }
        status: { enum: [waiting, running, done, failed, cancelled] }
        error: { type: string }
        warnings: { type: array, items: { type: string } }
        answer:
          type: array
          items:
            type: object
            required: [topic, text]
            properties:
              topic: { type: string }
              text: { type: string }
        figures: { type: object, additionalProperties: { type: number } }
        methods:
          type: object
          required: [paragraph, references]
          properties:
            paragraph: { type: string }
            references: { type: array, items: { type: string } }
        views: { type: array, items: { type: string } }
