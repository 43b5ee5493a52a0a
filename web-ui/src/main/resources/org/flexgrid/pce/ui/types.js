/**
 * The answers of the REST routes, as far as the page reads them.
 *
 * @typedef {{id: string, latitude?: number, longitude?: number, device?: string, available?: boolean, addDropPorts?: number,
 *   freePorts?: number, regenerators?: number, freeRegenerators?: number, centerStepGHz?: number, transponders?: string[],
 *   dialect?: string, fixedGridGHz?: number[], minWidthGHz?: number, maxWidthGHz?: number, widthStepGHz?: number,
 *   addDropGroups?: number[], drained?: boolean}} Site
 * @typedef {{id: string, source: string, target: string, distance?: number, state?: string, lengthSource?: string,
 *   srlgs?: string[], reserved?: [number, number][], notOffered?: [number, number][], bands?: string[], drained?: boolean}} Link
 * @typedef {{lowestTHz: number, slots: number, modes: {name: string, reachKm?: number}[], nodePenaltyKm?: number, noise?: object,
 *   bands?: {name: string, lowestTHz: number, slots: number}[]}} Profile
 * @typedef {{nodes: Site[], links: Link[], profile: Profile, warnings?: string[]}} Network
 * @typedef {{firstSlot: number, slots: number, use: string, connection?: string}} SlotRange
 * @typedef {{source: string, target: string, usedSlots: number, widestFreeRun?: number, ranges: SlotRange[]}} Fibre
 * @typedef {{lowestTHz: number, slots: number, links: {id: string, fibres: Fibre[]}[]}} Spectrum
 * @typedef {{demand: string, route: string[], links: string[], direction: string, firstSlot: number, slots: number, n: number,
 *   m: number, frequencyTHz: number, widthGHz: number, mode?: string, gbps?: number, km?: number, latencyMs?: number,
 *   band?: string, carriers?: number, gsnrDb?: number, penaltyDb?: number, marginDb?: number,
 *   accessKm?: number, spareKm?: number, state?: string, ingress?: string, egress?: string,
 *   transponders?: {port: string, message?: string}[]}} Lightpath
 * @typedef {{nodes?: string[], links?: string[], route?: string[]}} Where
 * @typedef {{id: string, source: string, target: string, gbps?: number, slots?: number, protection?: string, pinned?: boolean,
 *   alpha?: number, beta?: number, disjoint?: string, include?: string[], exclude?: string[], priority?: number, revertive?: boolean,
 *   leaveBy?: Record<string, string>, origin?: string,
 *   labels?: Record<string, string>}} Demand
 * @typedef {Demand & {state: string, lightpaths: Lightpath[], reason?: string, message?: string, where?: Where, survivingPercent?: number,
 *   unconfirmed?: string[], notes?: string[], notRestored?: {reason: string, message: string}, history?: {time: string, event: string, message: string, user?: string}[],
 *   home?: {route: string[], links: string[]}[], notReverted?: {message: string}}} Connection
 * @typedef {{id: number, time: string, type: string, connection: string, subject?: string, user: string, message: string}} NetworkEvent
 * @typedef {{changesLight: boolean, changesPorts: boolean, interruptsTraffic: boolean, changes: string[], lightpaths: Lightpath[]}} Move
 * @typedef {{moves: {connection: string, changesPorts: boolean, interruptsTraffic: boolean, to: Lightpath[]}[],
 *   staying: {connection: string, message: string}[]}} Drain
 * @typedef {{hit: string[], lost: string[], restored: string[], down: string[], moreCarriers: string[]}} Impact
 * @typedef {{served: number, blocked: number, servedGbps: number, spectrumSlots: number}} Totals
 * @typedef {{km: number, spectrumSlots: number, slotKm: number, chosen: boolean}} TradeOff
 * @typedef {{solver: string, objective: string, profile: Profile, demands: Demand[], lightpaths: Lightpath[],
 *   existing?: Lightpath[], blocked: {demand: string, reason: string, message: string, where?: Where}[], front?: TradeOff[],
 *   materials: {node: string, mode: string, band: string, transceivers: number, cost: number}[],
 *   summary: Totals & {carriers: number, cost: number, bound?: number, optimal: boolean, seconds: number, ended?: string}}} Plan
 * @typedef {Record<string, string | number | boolean | undefined>[]} Rows
 * @typedef {{route: string[], km: number, mode?: string, band?: string, dispersionPsNm?: number, pmdPs?: number, pdlDb?: number,
 *   links: Rows, budget?: Rows, modes: Rows}} ExplainedRoute
 * @typedef {{remarks: string[], routes: ExplainedRoute[]}} Explanation
 */

/**
 * What the views share.
 *
 * @typedef {{kind: 'connection' | 'link' | 'node', id: string}} Selection
 * @typedef {{network: Network, spectrum: Spectrum, connections: Connection[]}} Scene
 * @typedef {{nodes: Set<string>, links: Set<string>, connections: Set<string>}} Marks
 * @typedef {{lightpaths?: Lightpath[], blocked?: Where[]}} Preview What is shown over the network, but is not part of it.
 * @typedef {(selection: Selection | undefined) => void} Select
 */

export {};
