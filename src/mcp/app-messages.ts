// What an MCP App and its host say to each other, as far as the kit sends or reads it.
import type { Props } from '../core/values.js';

export const APPS_PROTOCOL_VERSION = '2026-01-26';
export const APP_MIME_TYPE = 'text/html;profile=mcp-app';

type Empty = Record<string, never>;

export interface Implementation {
  name: string;
  version: string;
}

export interface TextContent {
  type: 'text';
  text: string;
}

export interface EmbeddedResource {
  type: 'resource';
  resource: { uri: string; mimeType?: string } & ({ text: string } | { blob: string });
}

/** The origins that an app may reach. */
export interface AppCsp {
  connectDomains?: string[];
  resourceDomains?: string[];
  frameDomains?: string[];
  baseUriDomains?: string[];
}

export type AppPermissions = Partial<Record<'camera' | 'microphone' | 'geolocation' | 'clipboardWrite', object>>;

export type DisplayMode = 'inline' | 'fullscreen' | 'pip';

export interface HostContext {
  theme?: 'light' | 'dark';
  styles?: { variables?: Record<string, string | undefined>; css?: { fonts?: string } };
  locale?: string;
  timeZone?: string;
  platform?: 'web' | 'desktop' | 'mobile';
  displayMode?: DisplayMode;
  availableDisplayModes?: DisplayMode[];
  containerDimensions?: { width?: number; maxWidth?: number; height?: number; maxHeight?: number };
  /** The call that the app is shown for. */
  toolInfo?: { id?: string; tool: Props };
  /** What the app last saved with `ui/set-view-state`. */
  viewState?: Props | null;
  safeAreaInsets?: Record<'top' | 'right' | 'bottom' | 'left', number>;
}

/** A host has a capability if it gives an object for it. */
export interface HostCapabilities {
  openLinks?: object;
  downloadFile?: object;
  message?: object;
  serverTools?: object;
  serverResources?: object;
  updateModelContext?: object;
  logging?: object;
  viewState?: { maxBytes: number };
  sandbox?: { permissions?: AppPermissions; csp?: AppCsp };
}

/** A host's answer to `ui/initialize`. */
export interface InitializeResult {
  protocolVersion: string;
  hostInfo: Implementation;
  hostCapabilities: HostCapabilities;
  hostContext: HostContext;
}

/** The params of each method that an app, or the sandbox page around it, sends. */
export interface AppMessages {
  requests: {
    'ui/initialize': {
      appInfo: Implementation;
      appCapabilities: { availableDisplayModes?: DisplayMode[] };
      protocolVersion: string;
    };
    'ui/message': { role: 'user'; content: TextContent[] };
    'ui/open-link': { url: string };
    'ui/download-file': { contents: EmbeddedResource[] };
    'ui/request-display-mode': { mode: DisplayMode };
    'ui/update-model-context': { content?: TextContent[]; structuredContent?: Props };
    'ui/set-view-state': { state: Props | null };
    'tools/list': Empty;
    'tools/call': { name: string; arguments?: Props };
    'resources/read': { uri: string };
    ping: Empty;
  };
  notifications: {
    'ui/notifications/sandbox-proxy-ready': Empty;
    'ui/notifications/initialized': Empty;
    'ui/notifications/size-changed': { width?: number; height?: number };
    'ui/notifications/request-teardown': Empty;
    'notifications/message': { level: string; data: unknown };
  };
}

/** The params of each method that a host sends. */
export interface HostMessages {
  requests: {
    'ui/resource-teardown': Empty;
    ping: Empty;
  };
  notifications: {
    'ui/notifications/sandbox-resource-ready': {
      html: string;
      sandbox?: string;
      csp?: AppCsp;
      permissions?: AppPermissions;
    };
    'ui/notifications/tool-input-partial': { arguments: Props };
    'ui/notifications/tool-input': { arguments: Props };
    /** The call's result, as the server gave it. */
    'ui/notifications/tool-result': object;
    'ui/notifications/tool-cancelled': { reason?: string };
    /** Only the fields that changed. */
    'ui/notifications/host-context-changed': HostContext;
  };
}
